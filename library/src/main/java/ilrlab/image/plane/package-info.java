/** What both phases of a restoration work on: an image's shape with its threads, and blurs of one channel. */
package ilrlab.image.plane;
