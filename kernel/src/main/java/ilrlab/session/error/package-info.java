/** Why a cell failed, and the advice for code that was written for another tool. */
package ilrlab.session.error;
