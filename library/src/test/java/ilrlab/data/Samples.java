package ilrlab.data;

import ilrlab.matrix.Matrix;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The files that write_data_samples.py had real tools write, and ways to alter them. Bytes are kept as characters. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/ilrlab/data");

    private Samples() {}

    static Matrix read(String name) {
        return Matrix.read(FOLDER + "/" + name);
    }

    static String bytes(String name) throws IOException {
        return Files.readString(FOLDER.resolve(name), StandardCharsets.ISO_8859_1);
    }

    static Path write(Path file, String bytes) throws IOException {
        return Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
    }

    static Map<String, String> members(String name) throws IOException {
        Map<String, String> members = new TreeMap<>();
        try (ZipFile zip = new ZipFile(FOLDER.resolve(name).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                members.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return members;
    }

    static String zipped(Map<String, String> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(member.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    static String gzipped(String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content.getBytes(StandardCharsets.ISO_8859_1));
        }
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    /** The four bytes of a little-endian int. */
    static String int32(int value) {
        return new String(
                ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(value)
                        .array(),
                StandardCharsets.ISO_8859_1);
    }
}
