/** Dense and sparse matrices, and their products with a vector. Each sum of a product has one fixed order. */
package ilrlab.matrix;
