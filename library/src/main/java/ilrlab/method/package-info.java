/**
 * One small file for each method: a direction, a line search and default parameters. A method sees inner products and
 * returns coefficients; it never touches a vector.
 */
package ilrlab.method;
