package ilrlab.data;

import ilrlab.text.InputException;
import ilrlab.text.TextFiles;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Matrix Market files in a tar archive, which is how the SuiteSparse collection ships them. */
final class Tar {
    static final int BLOCK = 512;

    private static final String EXTENSION = ".mtx";
    private static final int NAME_LENGTH = 100;
    private static final int SIZE_AT = 124;
    private static final int MAGIC_AT = 257;

    private Tar() {}

    /** {@code head} has a character for each byte. */
    static boolean recognises(String head) {
        return head.startsWith("ustar\0", MAGIC_AT) || head.startsWith("ustar  \0", MAGIC_AT);
    }

    static Content read(Path file, byte[] bytes, String variable) throws IOException {
        List<Variable> matrices = new ArrayList<>();
        int at = 0;
        // A block of zeros ends it.
        while (at + BLOCK <= bytes.length && bytes[at] != 0) {
            String member = field(bytes, at, NAME_LENGTH).replaceFirst("(?s).*/", "");
            String size = field(bytes, at + SIZE_AT, 12).strip();
            if (!size.matches("[0-7]+")) {
                throw Faults.damaged(file.toString(), "a file in it has no size");
            }
            int from = at + BLOCK;
            if (Long.parseLong(size, 8) > bytes.length - from) {
                throw new EOFException();
            }
            int to = from + Integer.parseInt(size, 8);
            // macOS adds a file that begins with a dot for each.
            if (member.endsWith(EXTENSION) && !member.startsWith(".")) {
                matrices.add(matrix(file, member.substring(0, member.length() - EXTENSION.length()), bytes, from, to));
                Limits.variables(file.toString(), matrices.size());
            }
            at = (to + BLOCK - 1) / BLOCK * BLOCK;
        }
        if (at >= bytes.length || bytes[at] != 0) {
            throw new EOFException();
        }
        if (matrices.isEmpty()) {
            throw new InputException(
                    file + " is an archive with no .mtx file; unpack it, and name the file that you need.");
        }
        return Variable.read(file.toString(), matrices, variable);
    }

    private static Variable matrix(Path file, String name, byte[] bytes, int from, int to) {
        Words words =
                new Words(name, new String(bytes, from, Math.min(to - from, 1 << 16), StandardCharsets.UTF_8), '%');
        String size = words.nextLine() ? Variable.printable(words.word() + " × " + words.word()) : "a matrix";
        return new Variable(
                name,
                size,
                true,
                () -> MatrixMarket.read(
                        file + ":" + Variable.printable(name),
                        TextFiles.text(file, Arrays.copyOfRange(bytes, from, to))));
    }

    private static String field(byte[] bytes, int from, int length) {
        return new String(bytes, from, length, StandardCharsets.UTF_8).split("\0", -1)[0];
    }
}
