package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.method.Method;
import ilrlab.study.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeProfileTest {
    private static final String CASES = "--problem p1,p5 --n 10 --start a2,a3 ";

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    @BeforeEach
    void nameFiles() {
        host.values.putAll(Map.of("store", folder.resolve("a b/store"), "out", folder.resolve("out.txt")));
    }

    private ProfileResult profile(String line) {
        host.outputs.clear();
        return (ProfileResult) host.run("profile", line);
    }

    private List<String> comparedByACheck() {
        return host.outputs.stream()
                .filter(output -> Json.at(output.metadata(), Output.METADATA_KEY, Output.VARIES)
                        .isJsonNull())
                .map(Output::text)
                .toList();
    }

    @Test
    void aStoredProfileSaysSoAndIsOtherwiseTheSame() {
        String line = CASES + "--metric evaluations --store $store --method ilr,wf";
        profile(line);
        assertThat(host.shown()).contains("0 runs came from the store", "8 were added");
        List<String> first = comparedByACheck();
        profile(line);
        assertThat(host.shown()).contains("8 runs came from the store", "0 were added");
        assertThat(comparedByACheck()).isEqualTo(first);

        JsonElement json = JsonParser.parseString(profile(line + ",auto").json());
        assertThat(Json.text(json, "from_store")).isEqualTo("8");
        assertThat(Json.at(json, "sweep_notes").toString()).contains("4 were added");
    }

    @Test
    void javaIsWarnedOfEvenWhenAllIsQuiet() throws IOException {
        host.values.put("mine", Method.of("mine", at -> 0));
        profile(CASES + "--metric evaluations --store $store --method ilr,$mine --quiet");
        assertThat(host.printed.toString()).containsOnlyOnce("The runs of mine are not stored");
        Files.writeString(folder.resolve("out.txt"), "problem,A\np1,3\n");
        assertThatThrownBy(() -> profile("--from $out --store $store")).hasMessageContaining("--from solves nothing");
    }

    @Test
    void secondsThatWereNotAskedForKeepTheirColumnAndAreCalledRough() throws IOException {
        ProfileResult rough = profile(CASES + "--metric iterations --csv $out");
        assertThat(Files.readAllLines(folder.resolve("out.txt")).get(0)).endsWith(",residual,seconds");
        assertThat(rough.results().runs()).allMatch(run -> run.costs().get(Metric.SECONDS) > 0);
        assertThat(host.shown()).contains("seconds of the runs are rough");
        assertThat(rough.json()).contains("\"timed\": false");
        assertThat(rough.chart("seconds").text()).contains("rough seconds");
        assertThat(rough.tables().columns("seconds").latex()).contains("seconds are rough");

        ProfileResult fair = profile(
                "--problem p1 --n 10 --start a2 --max-iter 1 --metric iterations --latex $out --columns seconds");
        assertThat(fair.results().timed()).isTrue();
        assertThat(host.shown()).doesNotContain("rough");
    }
}
