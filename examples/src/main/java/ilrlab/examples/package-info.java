/** Programs that use the library from plain Java, with no notebook. */
package ilrlab.examples;
