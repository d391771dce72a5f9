/**
 * What is solved: an operator F, a convex set and a start, brought together in a {@link ilrlab.problem.Problem}. The
 * test suites of the papers are here too.
 */
package ilrlab.problem;
