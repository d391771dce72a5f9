/** Delimited text as people really save it: its delimiter, its decimal marks, its headers and its row names. */
package ilrlab.sheet;
