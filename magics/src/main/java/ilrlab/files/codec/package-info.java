/**
 * The image formats: their samples, their pages and their metadata. {@link ilrlab.files.ImageFiles} is the way in, and
 * {@link ilrlab.files.codec.Codecs} chooses among the formats.
 */
package ilrlab.files.codec;
