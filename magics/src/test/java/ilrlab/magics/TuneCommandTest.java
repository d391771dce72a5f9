package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.method.Method;
import ilrlab.problem.Operator;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.text.InputException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneCommandTest {
    private final FakeHost host = new FakeHost();

    private JsonElement json(String line) {
        host.printed.setLength(0);
        host.run("tune", line + " --json");
        return JsonParser.parseString(host.printed.toString());
    }

    private double gainInAProfile(JsonElement tuned, String problems, String size) {
        String names = Json.items(tuned, problems).stream().map(Json::text).collect(Collectors.joining(","));
        Results results = ((ProfileResult) host.run(
                        "profile",
                        "--quiet --problem " + names + size + " --method ilr --method \"" + Json.text(tuned, "best")
                                + "\""))
                .results();
        assertThat(results.runs()).allMatch(Run::converged);
        ToDoubleFunction<String> meanLog = method -> results.cases().stream()
                .mapToDouble(on -> StrictMath.log(
                        results.cost(method, on, Metric.EVALUATIONS).orElseThrow()))
                .average()
                .orElseThrow();
        return StrictMath.exp(meanLog.applyAsDouble("ilr") - meanLog.applyAsDouble(Json.text(tuned, "best")));
    }

    @Test
    @Tag("slow")
    void theAnswerIsTheSameOnAnyThreadsAndAProfileConfirmsIt() {
        String line =
                "--method ilr --vary gamma=1:1.9 --vary rho=0.3:0.9 --suite xia2025 --n 1000 --budget 100 --seed 1";
        JsonElement tuned = json(line + " --threads 1");
        assertThat(json(line + " --threads 2")).isEqualTo(tuned);
        assertThat(Json.at(tuned, "tuning_gain").getAsDouble())
                .isGreaterThan(1)
                .isCloseTo(gainInAProfile(tuned, "tuning_problems", " --n 1000"), within(1e-9));
        assertThat(Json.at(tuned, "held_out_gain").getAsDouble())
                .isCloseTo(gainInAProfile(tuned, "held_out_problems", " --n 1000"), within(1e-9));
    }

    @Test
    void theBestOfAUsersMethodCanBePasted() {
        host.values.put(
                "v",
                Method.of("other name", at -> at.parameter("c") * at.fy() / at.dd())
                        .parameter("c", 0.5));
        TuneResult tuned = (TuneResult) host.run(
                "tune", "--method \"$v(rho=0.6, c=2)\" --vary C=0:1 --problem p2,p5 --hold-out p5 --n 20 --budget 5");
        assertThat(tuned.bestText()).startsWith("$v(rho=0.6, C=");
        assertThat(host.solve("x --method \"" + tuned.bestText() + "\"")
                        .get(0)
                        .method()
                        .values())
                .isEqualTo(tuned.best().values());
        assertThat(tuned.tuning().heldOutCases())
                .allMatch(problem -> problem.name().equals("xia2025/p5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary gamma=1:1.9 | scatter | 2
            --vary gamma=1:1.9,mu=0.01:1:log | heatmap | 2
            --vary gamma=1:1.9,mu=0.01:1:log --vary rho=0.3:0.8 | scatter | 3
            """)
    void theChartSuitsTheNumberOfParameters(String ranges, String type, int outputs) {
        TuneResult tuned = (TuneResult) host.run("tune", ranges + " --problem p1 --n 20 --budget 9");
        JsonObject chart = host.outputs.get(1).bundle();
        assertThat(host.outputs).hasSize(outputs);
        assertThat(Json.text(Json.items(chart, Output.PLOTLY, "data").get(0), "type"))
                .isEqualTo(type);
        assertThat(Json.text(chart, Output.PNG)).isNotEmpty();
        assertThat(Rendering.of(tuned.chart().figure()).get(0).bundle().keySet())
                .contains(Output.PLOTLY);
    }

    @Test
    void aJavaOperatorKeepsItsOneThread() {
        Set<Thread> callers = ConcurrentHashMap.newKeySet();
        host.values.put("f", Operator.componentwise(x -> {
            callers.add(Thread.currentThread());
            return x * x * x + x - 1;
        }));
        assertThat(Json.at(json("--problem $f --vary gamma=1:1.9 --budget 40"), "held_out_gain")
                        .isJsonNull())
                .isTrue();
        assertThat(callers).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --n 10 | Name a parameter
            --vary gama=1:1.5 | Did you mean 'gamma'?
            --vary gamma=1:2 | 0 < gamma < 2
            --vary gamma=1.5:1 | the lower first
            --vary nu=0:0.5:log | above 0
            --vary gamma | NAME=LOW:HIGH
            --vary rho=0.1:0.2 --vary RHO=0.1:0.3 | varied twice
            --vary rho=0.1:0.2 --method ilr,wf | one method
            --vary rho=0.1:0.2 --metric seconds | could not be repeated
            --vary rho=0.1:0.2 --budget 10000 | limit of 1000000 runs
            --vary rho=0.1:0.2 --problem p1 --hold-out p1 | No case is left
            --vary rho=0.1:0.2 --hold-out p9 | p9
            --vary rho=0.1:0.2 --search rase | Did you mean 'race'?
            """)
    void badInputNamesItsCause(String line, String cause) {
        assertThatThrownBy(() -> host.run("tune", line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
