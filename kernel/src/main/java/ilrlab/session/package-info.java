/**
 * One JShell session that runs cells of Java and magics. Every front end drives this same object, and differs only in
 * where output goes. Its sub-packages know nothing of it.
 */
package ilrlab.session;
