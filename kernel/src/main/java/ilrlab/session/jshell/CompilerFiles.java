package ilrlab.session.jshell;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Spares JShell's start two seconds of reading jars. The compiler would open every jar to list any package, so it is shown
 * only those that hold the package. And JShell would index every class, which only completion needs, so that waits.
 */
final class CompilerFiles implements InvocationHandler {
    private static final Pattern NEVER_BUNDLED = Pattern.compile("|REPL|javax?(\\..*)?");

    private final StandardJavaFileManager standard;
    private final CountDownLatch indexWanted;
    private final BooleanSupplier librariesAdded;
    private final Runnable giveWay;
    private final Map<Path, Location> opened = new LinkedHashMap<>();

    private CompilerFiles(
            StandardJavaFileManager standard,
            CountDownLatch indexWanted,
            BooleanSupplier librariesAdded,
            Runnable giveWay) {
        this.standard = standard;
        this.indexWanted = indexWanted;
        this.librariesAdded = librariesAdded;
        this.giveWay = giveWay;
    }

    /** Once the user has added libraries, the compiler sees the whole class path. */
    static StandardJavaFileManager around(
            StandardJavaFileManager standard,
            CountDownLatch indexWanted,
            BooleanSupplier librariesAdded,
            Runnable giveWay) {
        return (StandardJavaFileManager) Proxy.newProxyInstance(
                CompilerFiles.class.getClassLoader(),
                new Class<?>[] {StandardJavaFileManager.class},
                new CompilerFiles(standard, indexWanted, librariesAdded, giveWay));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        giveWay.run();
        if (method.getName().equals("getLocationAsPaths") && isIndexer()) {
            indexWanted.await();
        } else if (method.getName().equals("getClassLoader")) {
            // Each compilation would search all jars for compiler plugins.
            return ClassLoader.getPlatformClassLoader();
        } else if (arguments != null && arguments[0] == StandardLocation.CLASS_PATH && !librariesAdded.getAsBoolean()) {
            if (method.getName().equals("list")) {
                return list((String) arguments[1], (Set<?>) arguments[2], (Boolean) arguments[3]);
            }
            if (method.getName().equals("inferBinaryName")) {
                return standard.inferBinaryName(opened.values().iterator().next(), (JavaFileObject) arguments[1]);
            }
        }
        try {
            return method.invoke(standard, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static boolean isIndexer() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("refreshIndexes")));
    }

    private List<JavaFileObject> list(String packageName, Set<?> kinds, boolean recurse)
            throws IOException, URISyntaxException {
        List<JavaFileObject> files = new ArrayList<>();
        if (kinds.contains(JavaFileObject.Kind.CLASS)
                && !NEVER_BUNDLED.matcher(packageName).matches()) {
            String folder = packageName.replace('.', '/');
            for (URL place :
                    Collections.list(CompilerFiles.class.getClassLoader().getResources(folder))) {
                Optional<Path> root = root(place, folder);
                if (root.isPresent()) {
                    standard.list(location(root.get()), packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
                            .forEach(files::add);
                }
            }
        }
        return files;
    }

    /** The jar or the folder of classes. */
    private static Optional<Path> root(URL place, String folder) throws IOException, URISyntaxException {
        return switch (place.getProtocol()) {
            case "jar" ->
                Optional.of(Path.of(((JarURLConnection) place.openConnection())
                        .getJarFileURL()
                        .toURI()));
            case "file" ->
                Optional.of(Path.of(place.toURI())
                        .resolve(folder.replaceAll("[^/]+", ".."))
                        .normalize());
            default -> Optional.empty();
        };
    }

    private Location location(Path root) throws IOException {
        Location location = opened.get(root);
        if (location == null) {
            location = new Root(root.toString());
            standard.setLocationFromPaths(location, List.of(root));
            opened.put(root, location);
        }
        return location;
    }

    /** Not the class path, on which a jar's manifest would bring in all the others. */
    private record Root(String getName) implements Location {
        @Override
        public boolean isOutputLocation() {
            return false;
        }

        @Override
        public boolean isModuleOrientedLocation() {
            return false;
        }
    }
}
