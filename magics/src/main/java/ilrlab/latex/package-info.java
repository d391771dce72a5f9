/** Tables for a paper, in LaTeX. It measures their text, so that they fit a page with no package but booktabs. */
package ilrlab.latex;
