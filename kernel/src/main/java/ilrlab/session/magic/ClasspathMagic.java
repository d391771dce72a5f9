package ilrlab.session.magic;

import ilrlab.magics.command.Arguments;
import ilrlab.maven.Shadowing;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %classpath}. */
@Command(description = "Add jars or folders of classes, or list those that were added.")
final class ClasspathMagic implements SessionMagic {
    @Parameters(paramLabel = "FILE", description = "A jar, a folder of classes, or a pattern such as lib/*.jar.")
    private List<String> entries = new ArrayList<>();

    @Override
    public void run(RunningCell cell) {
        if (entries.isEmpty()) {
            List<Path> added = cell.java().libraries();
            cell.print(
                    added.isEmpty()
                            ? "Nothing has been added."
                            : added.stream().map(Path::toString).collect(Collectors.joining("\n")));
            return;
        }
        List<Path> found = entries.stream()
                .flatMap(entry -> find(entry, cell.variables()).stream())
                .toList();
        found.forEach(ClasspathMagic::check);
        found.forEach(library -> cell.java().addLibrary(library.toAbsolutePath().normalize()));
        cell.print("Added " + found.stream().map(Path::toString).collect(Collectors.joining(", ")) + ".");
        found.forEach(library -> Shadowing.of(
                        library.toAbsolutePath().normalize(), cell.java().libraries())
                .ifPresent(cell::print));
    }

    private static List<Path> find(String entry, Variables variables) {
        int nameStart = Math.max(entry.lastIndexOf('/'), entry.lastIndexOf(File.separatorChar)) + 1;
        String pattern = entry.substring(nameStart);
        if (!pattern.contains("*")) {
            return List.of(new Arguments(variables).path(entry));
        }
        Path folder = nameStart == 0 ? Path.of("") : FileNames.path(entry.substring(0, nameStart));
        List<Path> found = new ArrayList<>();
        // A bare star means the jars, as it does to the java command.
        try (DirectoryStream<Path> matches =
                Files.newDirectoryStream(folder, pattern.equals("*") ? "*.jar" : pattern)) {
            matches.forEach(found::add);
        } catch (IOException | PatternSyntaxException e) {
            throw new InputException("Nothing matches " + entry + ".", e);
        }
        if (found.isEmpty()) {
            throw new InputException("Nothing matches " + entry + ".");
        }
        return found.stream().sorted().toList();
    }

    /** One bad jar on the compiler's path would fail every later cell. */
    static void check(Path library) {
        if (!Files.exists(library)) {
            throw new InputException("There is no " + library + ".");
        }
        if (!Files.isDirectory(library)) {
            try {
                new ZipFile(library.toFile()).close();
            } catch (IOException e) {
                throw new InputException(library + " is neither a jar nor a folder.", e);
            }
        }
    }
}
