package ilrlab.session.magic;

import ilrlab.magics.command.Arguments;
import ilrlab.maven.MavenLibraries;
import ilrlab.maven.Shadowing;
import ilrlab.session.error.CellFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code %maven}. */
@Command(
        description = "Fetch libraries and what they need, as your Maven settings say, and add them to the class path.")
final class MavenMagic implements SessionMagic {
    @Parameters(
            arity = "1..*",
            paramLabel = "GROUP:ARTIFACT:VERSION",
            description = "The libraries. A :CLASSIFIER may follow.")
    private List<String> coordinates = new ArrayList<>();

    @Option(names = "--repo", paramLabel = "URL", description = "Look in this repository or folder too.")
    private List<String> repositories = new ArrayList<>();

    @Option(names = "--settings", paramLabel = "FILE", description = "Default: ~/.m2/settings.xml.")
    private @Nullable String settings;

    @Override
    public void run(RunningCell cell) throws CellFailure {
        Path settingsFile = settings == null ? null : new Arguments(cell.variables()).path(settings);
        List<MavenLibraries.Jar> jars = new CopyOnWriteArrayList<>();
        cell.progress("Fetching " + String.join(", ", coordinates));
        try {
            cell.stoppably(() -> jars.addAll(MavenLibraries.fetch(coordinates, repositories, settingsFile)));
        } finally {
            cell.progress("");
        }
        jars.forEach(jar -> ClasspathMagic.check(jar.file()));
        jars.forEach(jar -> cell.java().addLibrary(jar.file()));
        cell.print("Added " + String.join(", ", coordinates) + " (" + jars.size()
                + (jars.size() == 1 ? " jar)." : " jars)."));
        MavenLibraries.passedOver(coordinates, jars).forEach(cell::print);
        jars.forEach(jar -> Shadowing.of(jar, cell.java().libraries()).ifPresent(cell::print));
    }
}
