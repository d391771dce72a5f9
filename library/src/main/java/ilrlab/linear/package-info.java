/** Solves linear systems, by factorising or by Krylov steps, with the same bits everywhere. It knows nothing of F. */
package ilrlab.linear;
