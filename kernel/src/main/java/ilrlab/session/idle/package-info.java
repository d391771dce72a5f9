/** What a kernel does between cells: it warms up, and gives memory back. */
package ilrlab.session.idle;
