/** Problems and solvers as values that leave the JVM: a key under which a result is stored, and bytes from which another JVM
 * rebuilds them. */
package ilrlab.recipe;
