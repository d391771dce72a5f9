/** Runs Java in JShell: its imports and declarations, and its errors in terms of the cell. */
package ilrlab.session.jshell;
