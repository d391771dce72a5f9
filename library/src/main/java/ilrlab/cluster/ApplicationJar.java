package ilrlab.cluster;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** The application's jar: the library and ASM, from wherever this JVM has them, in a temporary file. */
record ApplicationJar(Path file) {
    static ApplicationJar make() throws IOException {
        ApplicationJar jar = new ApplicationJar(Files.createTempFile("ilr-spark", ".jar"));
        try (JarOutputStream out = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar.file)))) {
            out.setLevel(Deflater.BEST_SPEED);
            copy(holding(ApplicationJar.class), "ilrlab", out);
            Optional<Class<?>> asm = asm();
            if (asm.isPresent()) {
                copy(holding(asm.get()), "org/objectweb/asm", out);
            }
        } catch (IOException | RuntimeException e) {
            jar.delete();
            throw e;
        }
        return jar;
    }

    /** The library also works without it, only slower. */
    private static Optional<Class<?>> asm() {
        try {
            return Optional.of(Class.forName("org.objectweb.asm.ClassWriter"));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** A jar, or a folder of classes. */
    static Path holding(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void copy(Path source, String folder, JarOutputStream out) throws IOException {
        if (Files.isDirectory(source)) {
            copyTree(source, folder, out);
        } else {
            try (FileSystem zip = FileSystems.newFileSystem(source)) {
                copyTree(zip.getPath("/"), folder, out);
            }
        }
    }

    private static void copyTree(Path root, String folder, JarOutputStream out) throws IOException {
        try (Stream<Path> tree = Files.walk(root.resolve(folder))) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new JarEntry(root.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
    }

    void delete() {
        if (!file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
    }
}
