/** Completion, inspection, and whether a cell is finished. */
package ilrlab.session.assist;
