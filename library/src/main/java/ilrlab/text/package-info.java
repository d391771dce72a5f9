/**
 * What every reader of a user's text shares: the error for bad input, spelling suggestions, lists and numbers. Nothing
 * here knows of vectors or solvers.
 */
package ilrlab.text;
