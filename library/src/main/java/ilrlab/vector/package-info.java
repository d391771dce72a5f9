/**
 * Tiles, the SIMD kernels and their scalar twins, sums in one fixed order, and the split over threads. Only
 * {@link ilrlab.vector.Portable}, {@link ilrlab.vector.Edition} and {@link ilrlab.vector.Simd} are meant for users; the
 * rest is public for the other packages of the library.
 */
package ilrlab.vector;
