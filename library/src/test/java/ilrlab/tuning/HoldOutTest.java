package ilrlab.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.study.Study;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HoldOutTest {
    @Test
    void equalProblemsFallOnOneSideUnderAnySeedNameOrSpelling() {
        List<Problem> cases = Stream.concat(
                        Stream.of("xia2025", "fang2022", "ibrahim2020")
                                .flatMap(name -> Suites.named(name).problems().stream()),
                        Stream.of(Problem.of("-2 + e^x")))
                .toList();
        List<List<String>> equals = List.of(
                List.of("xia2025/p5", "fang2022/p4"),
                List.of("xia2025/p3", "fang2022/p3", "ibrahim2020/p2"),
                List.of("fang2022/p1", "-2 + e^x"));
        for (long seed = 0; seed < 50; seed++) {
            List<String> held = cases.stream()
                    .filter(HoldOut.aThird(cases, seed))
                    .map(Problem::name)
                    .toList();
            assertThat(held).hasSizeBetween(7, 9);
            assertThat(equals).allMatch(names -> held.containsAll(names) || Collections.disjoint(held, names));
        }
        assertThat(cases.stream()
                        .filter(HoldOut.withTheirEquals(cases, one -> one.name().equals("fang2022/p4"))))
                .map(Problem::name)
                .containsExactly("xia2025/p5", "fang2022/p4");
    }

    @Test
    void oneProblemUnderTwoNamesIsSplitByItsCases() {
        List<Problem> cases = Study.grid(
                List.of(Problem.of("xia2025/p5"), Problem.of("fang2022/p4")), List.of(10, 20, 30), List.of());
        assertThat(cases.stream()
                        .filter(HoldOut.aThird(cases, 1))
                        .map(Problem::size)
                        .toList())
                .hasSize(2)
                .satisfies(sizes -> assertThat(sizes.get(0)).isEqualTo(sizes.get(1)));
    }
}
