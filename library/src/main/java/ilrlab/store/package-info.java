/** Keeps each finished run in a folder, so that no sweep solves it again. All of it is internal. */
package ilrlab.store;
