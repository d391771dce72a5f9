/**
 * The first phase of a restoration: finds out what a picture's impulses are, and marks them. {@link
 * ilrlab.image.detect.Detection} is the way in; nothing here changes a sample.
 */
package ilrlab.image.detect;
