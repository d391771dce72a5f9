/** {@code %explore}: a solve that follows sliders. */
package ilrlab.magics.explore;
