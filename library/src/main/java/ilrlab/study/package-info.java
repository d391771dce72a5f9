/** Work that spans many solves, and the papers' tables that it is compared with. */
package ilrlab.study;
