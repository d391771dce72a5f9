/** The stepper of {@code auto}: accelerated steps, then Newton steps, with a projection step to fall back on. */
package ilrlab.solver.auto;
