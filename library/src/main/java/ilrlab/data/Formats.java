package ilrlab.data;

import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells a file's format by its content, whatever its name, and has it read. It opens a pipe only once. */
final class Formats {
    private static final String GZIP = "\u001f\u008b";
    private static final String SAVE_V7 = "; save it again with save -v7";
    private static final String UNPACK = "; unpack it first";

    /** The bytes, a copy of them and the text are in memory at once. */
    private static final int COPIES = 3;

    /** What is known by its first bytes and is not read, with the mend. */
    private static final Map<Pattern, String> REFUSED = Map.of(
            Pattern.compile("MATLAB 7\\.3 MAT-file"),
            "a MAT-file of version 7.3" + SAVE_V7,
            Pattern.compile("\\x89HDF"),
            "an HDF5 file; save the matrix as .npy, or with save -v7",
            Pattern.compile("Octave-1-[LB]"),
            "in Octave's own format" + SAVE_V7,
            Pattern.compile("\\xd0\\xcf\\x11\\xe0"),
            "an old or encrypted Excel workbook; save it as .xlsx with no password",
            Pattern.compile("BZh\\d1AY&SY"),
            "packed with bzip2" + UNPACK,
            Pattern.compile("\\xfd7zXZ"),
            "packed with xz" + UNPACK,
            Pattern.compile("PAR1\\x15"),
            "a Parquet file; save the table as CSV",
            Pattern.compile("\\x80[\\x02-\\x05]"),
            "a Python pickle; save the array with numpy.save");

    private final Path file;
    private final String name;
    private final String variable;

    private Formats(Path file, String variable) {
        this.file = file;
        this.variable = variable;
        name = file.toString();
    }

    static Content read(Path file, String variable) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new Formats(file, variable).read(in, Files.size(file), false);
        }
    }

    /** {@code size} is 0 where it is known only at the end. */
    private Content read(InputStream stream, long size, boolean unpacked) throws IOException {
        byte[] first = stream.readNBytes(Tar.BLOCK);
        PushbackInputStream in = new PushbackInputStream(stream, Tar.BLOCK) {
            /** GZIPInputStream reads a further member only if this says that one may come. */
            @Override
            public int available() {
                return 1;
            }
        };
        in.unread(first);
        String head = new String(first, StandardCharsets.ISO_8859_1);
        refuseUnsupported(head, unpacked);
        if (head.startsWith(GZIP)) {
            try (InputStream inner = new GZIPInputStream(in, 1 << 16)) {
                return read(inner, 0, true);
            }
        }
        if (head.startsWith(Zip.MAGIC)) {
            return zipped();
        }
        if (head.startsWith(Npy.MAGIC)) {
            Content entries = whole(() -> new Npy(name, in).entries());
            // A packed file's checksum is compared at its end.
            in.readNBytes(Tar.BLOCK);
            return entries;
        }
        if (MatFile.recognises(head)) {
            return MatFile.read(
                    name,
                    bytes(in, size, unpacked ? TextFiles.MAX_MEGABYTES : Limits.BINARY_MEGABYTES, unpacked),
                    variable);
        }
        if (Tar.recognises(head)) {
            return Tar.read(file, bytes(in, size, TextFiles.MAX_MEGABYTES, unpacked), variable);
        }
        if (FileNames.extension(file).equals("mat") && head.contains("\0\0")) {
            throw new InputException(name + " is no MAT-file of version 5 to 7" + SAVE_V7 + ".");
        }
        return text(TextFiles.text(file, bytes(in, size, TextFiles.MAX_MEGABYTES, unpacked)));
    }

    private void refuseUnsupported(String head, boolean unpacked) {
        REFUSED.forEach((magic, what) -> {
            if (magic.matcher(head).lookingAt()) {
                throw new InputException(name + " is " + what + ".");
            }
        });
        if (unpacked && (head.startsWith(GZIP) || head.startsWith(Zip.MAGIC))) {
            throw new InputException(name + " is packed twice" + UNPACK + ".");
        }
    }

    private byte[] bytes(InputStream in, long size, int megabytes, boolean unpacked) throws IOException {
        long limit = (long) megabytes << 20;
        long most = Math.min(limit, Runtime.getRuntime().maxMemory() / COPIES);
        byte[] bytes = size > most ? new byte[0] : in.readNBytes((int) most + 1);
        long length = Math.max(size, bytes.length);
        if (length > limit) {
            throw unpacked ? Faults.unpacksPast(name, megabytes) : TextFiles.tooLarge(file, megabytes);
        }
        if (length > most) {
            throw Limits.heapTooSmall(name, 2 * COPIES * length);
        }
        return bytes;
    }

    private Content zipped() throws IOException {
        try (Zip zip = new Zip(file)) {
            if (Npz.recognises(zip)) {
                return Npz.read(name, zip, variable);
            }
            if (Workbook.recognises(zip)) {
                return Workbook.read(name, zip, variable);
            }
            throw new InputException(name
                    + (FileNames.extension(file).matches("ods|xlsb|numbers")
                            ? " is a workbook of another kind; save it as .xlsx or CSV."
                            : " is a zip archive, but neither .npz nor .xlsx" + UNPACK + "."));
        }
    }

    private Content text(String text) throws IOException {
        if (MatrixMarket.recognises(text) || name.matches("(?is).*\\.mtx(\\.gz)?")) {
            return whole(() -> MatrixMarket.read(name, text));
        }
        return Libsvm.recognises(text) ? Libsvm.read(name, text, variable) : new Content.Delimited(text, variable);
    }

    private Content whole(Variable.Reader reader) throws IOException {
        if (!variable.isEmpty()) {
            throw new InputException(name + " holds one matrix, which has no name; leave out "
                    + InputException.quote(":" + variable) + ".");
        }
        return reader.read();
    }
}
