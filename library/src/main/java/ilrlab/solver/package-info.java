/**
 * {@link ilrlab.solver.Solver}, its results, and the choice of a stepper. The driver and the steppers are in the
 * sub-packages, which are not meant for users.
 */
package ilrlab.solver;
