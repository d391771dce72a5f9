package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import ilrlab.study.Run;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileRepeatTest {
    private static final String CASES =
            "--problem \"x^3 + x - 1\" --n 3 --method ilr,wf --start \"uniform(-9, 9, 4),2\" ";

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private ProfileResult profile(String line) {
        host.values.put("csv", folder.resolve("runs.csv").toString());
        return (ProfileResult) host.run("profile", line);
    }

    private static List<Integer> iterationsOfIlr(int seeds) {
        return IntStream.range(4, 4 + seeds)
                .mapToObj(seed -> Solver.of("ilr")
                        .solve(Problem.of("x^3 + x - 1").size(3).from("uniform(-9, 9, " + seed + ")"))
                        .iterations())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"6", "8"})
    void theMeansReachEveryTableAndTheCsvReadsBack(int seeds) throws IOException {
        double mean = iterationsOfIlr(seeds).stream().mapToInt(count -> count).sum() / (double) seeds;
        assertThat(mean).isNotEqualTo(Math.rint(mean));
        ProfileResult result = profile(CASES + "--csv $csv --repeat " + seeds);

        assertThat(result.table().numberColumn("iterations").getDouble(0)).isEqualTo(mean);
        assertThat(host.shown()).contains(" " + Numbers.rounded(mean, 6) + " ", "means over " + seeds + " seeds");
        assertThat(result.latex()).contains(Numbers.exact(Math.rint(10 * mean) / 10), "means over " + seeds + " seeds");
        List<String> lines = Files.readAllLines(folder.resolve("runs.csv"));
        assertThat(lines.get(0)).endsWith(",seconds,seeds,seeds_solved");
        assertThat(lines.get(1))
                .contains(",converged," + Numbers.exact(mean) + ",")
                .endsWith("," + seeds + "," + seeds);
        assertThat(lines.get(3)).endsWith(",1,1");

        ProfileResult read = profile("--from $csv");
        assertThat(read.results().runs())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("remark")
                .isEqualTo(result.results().runs());
        assertThat(read.toString()).doesNotContain("left out");
    }

    @Test
    void aRowSaysHowManyOfItsSeedsWereSolved() {
        List<Integer> counts = iterationsOfIlr(8);
        int limit = counts.stream().mapToInt(count -> count).max().orElseThrow() - 1;
        ProfileResult result = profile(CASES + "--repeat 8 --max-iter " + limit);
        assertThat(result.results().runs().get(0).converged()).isFalse();
        assertThat(result.table().numberColumn("seeds_solved").getDouble(0))
                .isPositive()
                .isEqualTo(
                        (double) counts.stream().filter(count -> count <= limit).count());
        assertThat(result.toString()).contains("some seeds were solved");
    }

    @Test
    void theProvenanceHasTheSeeds() {
        assertThat(Json.items(profile(CASES + "--repeat 3").settings().orElseThrow(), "random_starts"))
                .containsExactly(JsonParser.parseString("{name: 'uniform(-9, 9, 4)', seeds: [4, 5, 6]}"));
    }

    @Test
    void oneRepeatIsAPlainProfile() {
        ProfileResult plain = profile(CASES + "--metric evaluations");
        ProfileResult once = profile(CASES + "--metric evaluations --repeat 1");
        assertThat(once.settings()).isEqualTo(plain.settings());
        assertThat(once.latex()).isEqualTo(plain.latex());
        assertThat(once.toString()).isEqualTo(plain.toString());
        assertThat(once.settings() + host.shown() + once.latex()).doesNotContain("seeds", "repeat");
    }

    @Test
    void repeatingWithNoRandomStartSaysSo() {
        ProfileResult result = profile("--problem \"exp(x) - 2\" --n 3 --repeat 5");
        assertThat(result.toString()).contains("No start is random");
        assertThat(result.table().columnNames()).doesNotContain("seeds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--repeat 0|from 1 to 1000",
                "--repeat 1001|from 1 to 1000",
                "--repeat 2.5|from 1 to 1000",
                "--n 1,2,3,4,5,6,7,8,9,10,11,12,13 --suite xia2025,fang2022,ibrahim2020 --start random(1),random(2),random(3) --method ilr,wf,auto --repeat 1000|methods or repeats",
                "--from $csv --repeat 2|--from solves nothing"
            })
    void aBadRepeatIsRefused(String line, String message) {
        assertThatThrownBy(() -> profile(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void jsonIsOneObjectWithTheSummaryAndTheRunsAndNothingElse() {
        ProfileResult result = profile(CASES + "--repeat 3 --json --csv $csv");
        assertThat(host.outputs).isEmpty();
        JsonElement json = JsonParser.parseString(host.printed.toString());
        assertThat(Json.items(json, "summary"))
                .map(row -> Json.text(row, "method") + " " + Json.text(row, "solved"))
                .containsExactly("ilr 1.0", "wf 1.0");
        assertThat(Json.at(Json.items(json, "summary").get(0), "wins_in_evaluations")
                        .getAsDouble())
                .isEqualTo(result.profile("evaluations").wins("ilr"));
        List<JsonElement> runs = Json.items(json, "runs");
        Run first = result.results().runs().get(0);
        assertThat(runs).map(run -> Json.text(run, "seeds_solved")).containsExactly("3", "3", "1", "1");
        assertThat(Json.at(runs.get(0), "iterations").getAsDouble())
                .isEqualTo(first.costs().get(Metric.ITERATIONS));
        assertThat(Json.at(runs.get(0), "residual").getAsDouble()).isEqualTo(first.residual());
        assertThat(folder.resolve("runs.csv")).exists();
    }

    @Test
    void jsonOfAFileHasWholeCountsAndNullForWhatIsMissing() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "problem,A,B\np1,23,fail\n");
        profile("--from $csv --metric evaluations --json");
        List<JsonElement> runs = Json.items(JsonParser.parseString(host.printed.toString()), "runs");
        assertThat(runs).map(run -> Json.at(run, "evaluations").toString()).containsExactly("23", "null");
    }
}
