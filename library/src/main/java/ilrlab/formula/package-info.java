/**
 * The formula language: text is parsed to a tree, which is shown as LaTeX and compiled to a short list of kernel calls
 * that runs on tiles. {@link ilrlab.formula.Formula} is the way in.
 */
package ilrlab.formula;
