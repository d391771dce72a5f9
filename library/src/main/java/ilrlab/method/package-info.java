/**
 * What a method is made of, and the methods by name. A projection method sees inner products and returns coefficients; it
 * never touches a vector. The built-in ones are texts, in resources beside these classes.
 */
package ilrlab.method;
