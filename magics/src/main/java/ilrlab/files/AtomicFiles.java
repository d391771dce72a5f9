package ilrlab.files;

import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes a file beside its place and then moves it there, so that a failure leaves the old one whole. */
public final class AtomicFiles {
    /** Writes the content, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the content in any order, and leaves the channel open. */
    @FunctionalInterface
    interface Seeking {
        void writeTo(FileChannel out) throws IOException;
    }

    private AtomicFiles() {}

    /** Refuses a path that cannot be written, so that a command can do so before its work and not after. */
    public static Path checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot write " + file + ": it is a folder.");
        }
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.exists(file) && !Files.isDirectory(existing)) {
            throw new InputException("Cannot write " + file + ": " + existing + " is a file, not a folder.");
        }
        if (!Files.isWritable(existing)) {
            throw new InputException("Cannot write " + file + ": permission denied for " + existing + ".");
        }
        return file;
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Makes any folders that are missing. */
    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            if (isStream(file)) {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(file, channel -> {
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                    content.writeTo(out);
                    out.flush();
                });
            }
        } catch (IOException e) {
            throw FileNames.cannot("write", file, e);
        }
    }

    static void writeSeeking(Path file, Seeking content) {
        checkWritable(file);
        try {
            if (isStream(file)) {
                try (FileChannel draft = FileChannel.open(
                        Files.createTempFile("ilr", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE)) {
                    content.writeTo(draft);
                    write(
                            file,
                            out -> Channels.newInputStream(draft.position(0)).transferTo(out));
                }
            } else {
                replace(file, content);
            }
        } catch (IOException e) {
            throw FileNames.cannot("write", file, e);
        }
    }

    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void replace(Path named, Seeking content) throws IOException {
        Path file = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".ilr-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
                channel.force(false);
            }
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
