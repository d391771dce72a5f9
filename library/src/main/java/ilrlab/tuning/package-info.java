/**
 * The machinery of a tuning: the split of its cases, the table of costs, the solves that fill it, and the races that decide
 * which are worth making. {@code ilrlab.study.Tuner} proposes the settings and reports on them.
 */
package ilrlab.tuning;
