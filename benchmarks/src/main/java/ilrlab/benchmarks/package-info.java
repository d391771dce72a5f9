/** The Java side of the benchmarks. */
package ilrlab.benchmarks;
