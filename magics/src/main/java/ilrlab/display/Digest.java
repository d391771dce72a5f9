package ilrlab.display;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** SHA-256 digests, in hexadecimal, of things that are too long to store. */
public final class Digest {
    private Digest() {}

    public static String ofLines(Stream<String> lines) {
        MessageDigest sha = sha();
        lines.forEach(line -> sha.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(sha.digest());
    }

    /** Of the samples, which unlike the bytes of a PNG do not depend on the JDK. */
    public static String of(BufferedImage image) {
        MessageDigest sha = sha();
        int[] row = new int[image.getWidth() * image.getRaster().getNumBands()];
        ByteBuffer bytes = ByteBuffer.allocate(row.length * Integer.BYTES);
        for (int y = 0; y < image.getHeight(); y++) {
            bytes.asIntBuffer().put(image.getRaster().getPixels(0, y, image.getWidth(), 1, row));
            sha.update(bytes.array());
        }
        return HexFormat.of().formatHex(sha.digest());
    }

    private static MessageDigest sha() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
