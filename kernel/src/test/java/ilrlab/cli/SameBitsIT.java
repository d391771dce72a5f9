package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Set ILR_OTHER_JDKS to more JDK homes, parted as in a PATH, to compare with those too. */
@Timeout(300)
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class SameBitsIT {
    /** Between them these use every kernel, both paths of each function, and each kind of pass. */
    private static final String SCRIPT = """
            var problems = new ArrayList<>(Suites.named("xia2025").problems());
            problems.add(Problem.of("x + min(x, 1) + max(x, 0)/(1 + sqrt(abs(x))) + tanh(x)^5 + mean(x) - cos(i)*x[1]/n - 3").on("capped(0, n)"));
            var photo = ImageFiles.open("chelsea").picture();
            var noisy = Picture.of(131, 101, 3, 255, (band, p) -> photo.sample(band, (100 + p / 131) * photo.width() + 100 + p % 131)).withNoise(0.5, 1);
            String restored(int threads) {
                return Stream.of(Model.values())
                        .map(model -> Denoiser.of(model).solver(Solver.of("ilr").threads(threads)).restore(noisy))
                        .map(done -> done.picture().hashCode() + ":" + done.passes().get(done.passes().size() - 1).trace().entries().hashCode())
                        .collect(Collectors.joining(","));
            }
            String digests(int threads) {
                return problems.stream()
                        .map(problem -> Solver.of("ilr").threads(threads).maxIterations(15).solve(problem.size(40_003).from("3*i/n")).digest())
                        .collect(Collectors.joining(" ")) + " " + restored(threads);
            }
            System.out.println(digests(1));
            System.out.println(ilrlab.vector.Simd.awaitWarmUp() && ilrlab.vector.Simd.awaitStencils());
            System.out.println(digests(1));
            System.out.println(digests(2));
            """;

    /** Pinned, so that a run on another processor checks the promise too. */
    private static final String P5_DIGEST = "816e8b07e7f728ee32ea9eae7dcf91834df12c118d700bd1a550425a2bf40f4f";

    @TempDir
    Path folder;

    @Test
    void theDigestsDependOnNothingButTheProblem() throws Exception {
        Files.writeString(folder.resolve("bits.jsh"), SCRIPT);
        List<Program> programs = new ArrayList<>(List.of(
                Program.in(folder),
                Program.in(folder, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"),
                Program.in(folder).withoutVectorModule()));
        for (String home :
                Objects.requireNonNullElse(System.getenv("ILR_OTHER_JDKS"), "").split(File.pathSeparator)) {
            if (!home.isEmpty()) {
                programs.add(new Program(Path.of(home), List.of(), folder, true));
            }
        }
        Set<String> digests = new HashSet<>();
        for (Program program : programs) {
            Program.Outcome outcome = program.run("run", "bits.jsh");
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            List<String> lines = outcome.out().lines().toList();
            assertThat(lines.get(1)).as("SIMD in %s", program).isEqualTo(String.valueOf(program.vectorModule()));
            digests.addAll(List.of(lines.get(0), lines.get(2), lines.get(3)));
        }
        assertThat(digests).singleElement().asString().matches("\\p{XDigit}{64}( \\p{XDigit}{64}){7} \\S+");
    }

    /** The generated loops run from the first tile on, and some meet arguments that they hand back to the tile program. */
    @Test
    void generatedLoopsGiveTheDigestsOfTheTileProgram() throws Exception {
        Files.writeString(folder.resolve("loops.jsh"), """
            for (String stiff : List.of("(x^3 - 9)/n^2", "2x - x[i-40] - x[i+40] - exp(x)/n", "(mean(x^2) - 9)/n^2")) {
                System.out.println(Solver.of("auto").solve(Problem.of("2x - x[i-1] - x[i+1] + " + stiff).size(3_001)).digest());
            }
            for (String formula : List.of(
                    "exp(x) - 2 + sin(x)/3", "tanh(x) + max(x, 0)^1.7 - 1", "3x - x[i-1] - x[i+1] + cos(1e9*(x - 1)^9)/1e3 - i/n", "x + atan(x) + mean(x) - 2")) {
                for (String set : List.of("free", "box(0, 1.5)", "capped(0, n/2)")) {
                    for (String method : List.of("ilr", "auto", "gmopcgm")) {
                        System.out.println(Solver.of(method).maxIterations(4).solve(Problem.of(formula).on(set).size(1_101).from("2*i/n")).digest());
                    }
                }
            }
            """);
        String scalar = Program.in(folder, "-Dilr.kernels=scalar")
                .run("run", "loops.jsh")
                .out();
        assertThat(scalar.lines()).hasSize(39).allMatch(line -> line.matches("\\p{XDigit}{64}"));
        for (int bytes : List.of(16, 32, 64)) {
            Program simd = Program.in(folder, "-Dilr.kernels=simd", "-XX:-PrintWarnings", "-XX:MaxVectorSize=" + bytes);
            assertThat(simd.run("run", "loops.jsh").out()).as("%d bytes", bytes).isEqualTo(scalar);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Dilr.kernels=scalar", "-Dilr.kernels=simd"})
    void aColdJvmGivesTheRecordedDigest(String option) throws Exception {
        assertThat(Program.in(folder, option)
                        .run("solve", "xia2025/p5", "--n", "100000", "--start", "a2", "--as-published", "--json")
                        .out())
                .contains(P5_DIGEST);
    }
}
