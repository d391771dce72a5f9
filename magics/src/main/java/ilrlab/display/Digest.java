package ilrlab.display;

import ilrlab.text.Sha256;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** SHA-256 digests, in hexadecimal, of things that are too long to store. */
public final class Digest {
    private Digest() {}

    public static String ofLines(Stream<String> lines) {
        return Sha256.of(sha -> lines.forEach(line -> sha.update((line + "\n").getBytes(StandardCharsets.UTF_8))));
    }

    /** Of the samples, which unlike the bytes of a PNG do not depend on the JDK. */
    public static String of(BufferedImage image) {

        int[] row = new int[image.getWidth() * image.getRaster().getNumBands()];
        ByteBuffer bytes = ByteBuffer.allocate(row.length * Integer.BYTES);
        return Sha256.of(sha -> {
            for (int y = 0; y < image.getHeight(); y++) {
                bytes.asIntBuffer().put(image.getRaster().getPixels(0, y, image.getWidth(), 1, row));
                sha.update(bytes.array());
            }
        });
    }
}
