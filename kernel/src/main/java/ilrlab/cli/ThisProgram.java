package ilrlab.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts this program again. */
final class ThisProgram {
    private ThisProgram() {}

    /** The command that starts it with this JVM and its options, from any folder and with any PATH. */
    static List<String> command() {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        List<String> classPath = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
                .toList();
        command.addAll(
                classPath.size() == 1
                        ? List.of("-jar", classPath.get(0))
                        : List.of("-cp", String.join(File.pathSeparator, classPath), Main.class.getName()));
        return command;
    }

    /** Runs it in another working folder, which a JVM cannot change, and returns its exit code. */
    static int runIn(Path folder, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = command();
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .inheritIO()
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }
}
