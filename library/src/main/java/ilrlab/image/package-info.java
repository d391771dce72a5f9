/**
 * Impulse-noise restoration in two phases: find the noisy samples, then solve ∇f = 0 for those alone on the library's
 * own loop. {@link ilrlab.image.Denoiser} is the way in; nothing here reads or writes a file.
 */
package ilrlab.image;
