/** Tables for a paper, in LaTeX. It measures their text, so that they fit a page with no package but booktabs. */
@NullMarked
package ilrlab.latex;

import org.jspecify.annotations.NullMarked;
