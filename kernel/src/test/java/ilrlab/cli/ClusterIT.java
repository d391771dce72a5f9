package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** ILR_TEST_SPARK is Spark's folder. */
@Tag("slow")
@EnabledIfEnvironmentVariable(named = "ILR_TEST_SPARK", matches = ".+")
@Timeout(600)
@Execution(ExecutionMode.CONCURRENT)
class ClusterIT {
    @TempDir
    Path folder;

    private String race(String... more) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(
                "tune",
                "--method",
                "mine.method",
                "--vary",
                "psi=0.1:0.9",
                "--vary",
                "gamma=1:1.9",
                "--budget",
                "16",
                "--search",
                "race",
                "--problem",
                "p1,p2,p4",
                "--problem",
                "exp(x) - $b",
                "--data",
                "b=b.csv",
                "--n",
                "4",
                "--csv",
                "settings.csv"));
        arguments.addAll(List.of(more));
        Program program = Program.in(folder);
        ProcessBuilder builder = program.process(arguments.toArray(String[]::new));
        builder.environment().put("SPARK_HOME", System.getenv("ILR_TEST_SPARK"));
        builder.environment().put("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Program.Outcome outcome = program.finish(builder);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out() + Files.readString(folder.resolve("settings.csv"));
    }

    @Test
    void aRaceOnSparkPrintsWhatItDoesHereAndFillsTheStore() throws Exception {
        Files.writeString(folder.resolve("mine.method"), "psi = 0.5\nbeta = psi*F'y/|G|^2\n");
        Files.writeString(folder.resolve("b.csv"), "2\n3\n4\n5\n");
        String here = race("--store", "runs");
        Files.move(folder.resolve("runs"), folder.resolve("first"));
        assertThat(race("--store", "runs", "--cluster", "local[2]")).isEqualTo(here);
        assertThat(race("--store", "runs")).contains("and 0 were added");
    }
}
