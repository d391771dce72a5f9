/** Sparse recovery and deblurring. Each is a {@link ilrlab.inverse.Lasso}, which any method solves as a monotone equation. */
package ilrlab.inverse;
