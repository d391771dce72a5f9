/**
 * Runs sweeps on Apache Spark. {@code SparkRunner} starts {@code SparkDriver} through the user's spark-submit and talks to it
 * over its standard streams. The driver makes a job of each {@code Parcel} of tasks, which an {@code Errand} solves.
 */
package ilrlab.cluster;
