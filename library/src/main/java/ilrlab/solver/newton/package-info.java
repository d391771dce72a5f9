/** Newton steps from evaluations of F alone. They promise nothing by themselves; {@code auto} decides which to trust. */
package ilrlab.solver.newton;
