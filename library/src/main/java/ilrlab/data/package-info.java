/** Reads the numbers of a data file, in whichever format it has. No reader believes a header: what it allocates follows what it has read. */
package ilrlab.data;
