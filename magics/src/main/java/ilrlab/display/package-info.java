/**
 * Things to show, in every form that a viewer may want: text always, and HTML, LaTeX, Plotly JSON or PNG beside it.
 * Nothing here knows where they are shown.
 */
package ilrlab.display;
