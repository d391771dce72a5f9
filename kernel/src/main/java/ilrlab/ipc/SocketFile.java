package ilrlab.ipc;

import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes the file of a Unix domain socket, for its owner alone, and removes it when the JVM exits. */
final class SocketFile {
    /** Every system takes this many bytes, and none more than a few more. */
    private static final int PORTABLE_LENGTH = 100;

    private SocketFile() {}

    static ServerSocketChannel listen(String name) {
        if (name.startsWith("@")) {
            throw new InputException("Java cannot listen on the abstract socket " + name + "; give a path as the ip.");
        }
        Path file = FileNames.path(name);
        try {
            removeIfStale(file);
            ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            server.bind(UnixDomainSocketAddress.of(file));
            file.toFile().deleteOnExit();
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
            return server;
        } catch (IOException | UnsupportedOperationException e) {
            int length = name.getBytes(StandardCharsets.UTF_8).length;
            throw new InputException(
                    length > PORTABLE_LENGTH && String.valueOf(e.getMessage()).contains("too long")
                            ? "The path of the socket " + name + " is too long: it has " + length + " bytes, and about "
                                    + PORTABLE_LENGTH + " fit. Give a shorter one as the ip."
                            : "Cannot make the socket " + name + ": " + e.getMessage()
                                    + ". Give a path in a folder of yours as the ip.",
                    e);
        }
    }

    /** A kernel that was killed leaves its files, and Jupyter starts the next one on the same. */
    private static void removeIfStale(Path file) throws IOException {
        if (Files.exists(file)) {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isOther() || answers(file)) {
                throw new InputException(file + " is in use, so it cannot be this kernel's socket. Give another ip.");
            }
            Files.delete(file);
        }
    }

    private static boolean answers(Path file) {
        try (SocketChannel probe = SocketChannel.open(UnixDomainSocketAddress.of(file))) {
            return probe.isConnected();
        } catch (IOException nobodyListens) {
            return false;
        }
    }
}
