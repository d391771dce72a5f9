/**
 * The one loop that every method runs on, and what it returns. {@link ilrlab.solver.Solver} is the way in; all work on
 * vectors is in one class behind it.
 */
package ilrlab.solver;
