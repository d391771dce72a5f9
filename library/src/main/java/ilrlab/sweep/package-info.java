/**
 * Many solves, and where they run. A study or a tuning describes its solves as a {@link ilrlab.sweep.Batch}, and a
 * {@link ilrlab.sweep.Runner} hands back their outcomes. All of it is internal.
 */
package ilrlab.sweep;
