package ilrlab.maven;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import ilrlab.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.jspecify.annotations.Nullable;

/** Resolves libraries as Maven would: with the user's local repository, mirrors, proxies, logins and profiles. */
public final class MavenLibraries {
    /** A library's file. */
    public record Jar(String group, String artifact, String version, Path file) {
        /** The version of it that this program brings along, which a cell gets instead. */
        public Optional<String> bundledVersion() {
            try (InputStream in =
                    Jar.class.getResourceAsStream("/META-INF/maven/" + group + "/" + artifact + "/pom.properties")) {
                Properties properties = new Properties();
                properties.load(in == null ? InputStream.nullInputStream() : in);
                return Optional.ofNullable(properties.getProperty("version"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private MavenLibraries() {}

    public static List<Jar> fetch(List<String> coordinates, List<String> repositories, @Nullable Path settings) {
        List<Dependency> wanted =
                coordinates.stream().map(MavenLibraries::dependency).toList();
        try (Context context = context(repositories, settings)) {
            // This is the step that applies mirrors, proxies and logins.
            List<RemoteRepository> sources = context.repositorySystem()
                    .newResolutionRepositories(context.repositorySystemSession(), context.remoteRepositories());
            DependencyRequest request = new DependencyRequest(
                    new CollectRequest(wanted, List.of(), sources), DependencyFilterUtils.classpathFilter("runtime"));
            return context
                    .repositorySystem()
                    .resolveDependencies(context.repositorySystemSession(), request)
                    .getArtifactResults()
                    .stream()
                    .map(ArtifactResult::getArtifact)
                    .filter(artifact -> artifact.getExtension().equals("jar"))
                    .map(MavenLibraries::jar)
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new InputException("Cannot fetch " + String.join(", ", coordinates) + ": " + reason(e), e);
        }
    }

    private static Dependency dependency(String coordinates) {
        try {
            return new Dependency(new DefaultArtifact(coordinates), "runtime");
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    InputException.quote(coordinates)
                            + " is not GROUP:ARTIFACT:VERSION, such as org.ejml:ejml-simple:0.43.1.",
                    e);
        }
    }

    private static Context context(List<String> repositories, @Nullable Path settings) {
        if (settings != null && !Files.isRegularFile(settings)) {
            throw new InputException("There is no file " + settings + ".");
        }
        Stream<RemoteRepository> extra = repositories.stream()
                .map(url -> new RemoteRepository.Builder(url.replaceAll(".*[@]|\\W+", "-"), "default", url).build());
        ContextOverrides overrides = ContextOverrides.create()
                .withUserSettings(true)
                .withUserSettingsXmlOverride(settings)
                .withGlobalSettingsXmlOverride(globalSettings().orElse(null))
                .addRepositoriesOp(ContextOverrides.AddRepositoriesOp.PREPEND)
                .repositories(Stream.concat(extra, Stream.of(ContextOverrides.CENTRAL))
                        .toList())
                .build();
        try {
            return Runtimes.INSTANCE.getRuntime().create(overrides);
        } catch (RuntimeException e) {
            throw new InputException("Cannot use the Maven settings: " + reason(e), e);
        }
    }

    /** Those of the installed Maven, where an organisation often names its mirror. */
    private static Optional<Path> globalSettings() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, "mvn"))
                .filter(File::isFile)
                .findFirst()
                .flatMap(MavenLibraries::settingsBeside);
    }

    private static Optional<Path> settingsBeside(File mvn) {
        try {
            return Optional.of(mvn.toPath().toRealPath().resolveSibling("../conf/settings.xml"))
                    .filter(Files::isRegularFile);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Jar jar(Artifact artifact) {
        return new Jar(
                artifact.getGroupId(),
                artifact.getArtifactId(),
                artifact.getVersion(),
                artifact.getFile().toPath());
    }

    /** The innermost message that Maven wrote, which names the repository and what went wrong there. */
    private static String reason(Throwable thrown) {
        String reason = String.valueOf(thrown.getMessage());
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause.getClass().getName().matches("org\\.(eclipse\\.aether|apache\\.maven)\\..*")
                    && cause.getMessage() != null) {
                reason = cause.getMessage();
            }
        }
        return reason.strip().replaceAll("\\s+", " ");
    }
}
