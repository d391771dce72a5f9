/** {@code %recover}: sparse signal recovery, with its table and plots. */
package ilrlab.magics.recover;
