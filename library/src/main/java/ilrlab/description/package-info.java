/** What a formula, a set, a start or a method is made of, as plain values with a digest. Each of them describes itself, and
 * {@code ilrlab.recipe} puts the descriptions together. */
package ilrlab.description;
