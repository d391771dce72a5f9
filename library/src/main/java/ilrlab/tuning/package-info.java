/**
 * The machinery of a tuning: the table of costs, the solves that fill it, and the races that decide which are worth making.
 * Settings and cases are numbers here; {@code ilrlab.study.Tuner} gives them their meaning.
 */
package ilrlab.tuning;
