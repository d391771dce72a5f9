/** The linear maps of inverse problems: a matrix, or a blur of the image that has given wavelet coefficients. */
package ilrlab.inverse.map;
