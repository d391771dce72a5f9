/** {@code %deblur}: undoing a known blur, with its pictures and table. */
package ilrlab.magics.deblur;
