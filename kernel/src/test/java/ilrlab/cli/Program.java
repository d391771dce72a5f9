package ilrlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged program, run as a process with the launcher's options for the JIT. */
public record Program(Path javaHome, List<String> options, Path folder, boolean vectorModule) {
    public static final Path ROOT = Path.of(System.getProperty("project.root", ".."));

    public record Outcome(int exitCode, String out, String err) {}

    public static Program in(Path folder, String... options) {
        return new Program(Path.of(System.getProperty("java.home")), List.of(options), folder, true);
    }

    /** On the class path the jar's manifest does not apply, so the program cannot add the module. */
    public Program withoutVectorModule() {
        return new Program(javaHome, options, folder, false);
    }

    public ProcessBuilder process(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
        command.add("@" + ROOT.resolve("kernel/target/bin/jit.options").toAbsolutePath());
        // Whether progress appears depends on the machine's speed, and tests compare standard error whole.
        command.add("-Dilr.progress=off");
        command.addAll(options);
        String jar = ROOT.resolve("kernel/target/ilr.jar").toAbsolutePath().toString();
        command.addAll(vectorModule ? List.of("-jar", jar) : List.of("-cp", jar, Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    public Outcome run(String... arguments) throws IOException, InterruptedException {
        return finish(process(arguments));
    }

    public Outcome finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroy();
        }
    }
}
