/** Cuts scripts into cells, and cells into Java and magics. It compiles nothing. */
package ilrlab.session.source;
