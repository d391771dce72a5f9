package ilrlab.files.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
    @TempDir
    Path folder;

    private ResultsFile.Reading reading(String text, String charset) throws IOException {
        return ResultsFile.read(
                Files.writeString(folder.resolve("r.csv"), text.replace("/", "\r\n"), Charset.forName(charset)),
                Metric.SECONDS);
    }

    private Results read(String text, String charset) throws IOException {
        return reading(text, charset).results();
    }

    private static List<Double> costs(Results results) {
        return results.cases().stream()
                .flatMap(on -> results.methods().stream()
                        .map(method -> results.cost(method, on, Metric.SECONDS).orElse(-1)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem,A,Bé/p1,1.5,-/p2,1200,0.25",
                "PROBLEM;A;Bé/p1;1,5;NaN/p2;1.200;0,25/",
                "Problem\tA\tBé/p1\t1.5\tInf/p2\t1,200\t0.25",
                "My results, 2025,,/,,//problem,A,Bé/p1,1.5,/,,/p2,\"1,200.0\",0.25/Total,9,9/",
                "Table 3//name ; A ; Bé/p1 ; 1,5 ; fail/name ; A ; Bé/p2 ; 1 200 ; 2,5E-01/Made by hand",
                ",A,Bé/0,\"1,5\",FAILED/1,1200,\"0,25\"",
                "A,Bé/1.5,NaN/1200,0.25",
                "problem    A     Bé/ p1   1.5   NaN/ p2   1200  0.25",
                "P,A,Bé/1,1.5,-/2,1200,0.25",
                "Example,A,Bé/,-,/1,1.5,-/2,1200,0.25/Wins,1,1",
                "problem,n,A,Bé/p,10,1.5,-/,20,1200,0.25",
                "method,problem,time (ms),norm/A,p1,1500,0/Bé,p1,1,NaN/A,p2,1200000,0/Bé,p2,250,1e-7",
                "problem,n,A,Bé/p,10,1.5,-/p,20,1200,0.25",
                "Solver,Problem,CPU time (s)/A,p1,1.5/Bé,p1,-/A,p2,1200/Bé,p2,0.25",
                ",problem,method,status,seconds,note/0,p1,A,OK,1.5,/1,p1,Bé,max_iter,0.01,slow/2,p2,A,Converged,1200,/3,p2,Bé,converged,0.25,",
                "method;problem;solved;time/A;p1;1;1,5/Bé;p1;0;0,1/A;p2;TRUE;1200/Bé;p2;1;0,25",
                "method,problem,seconds/A,p1,1.5/A,p2,1200/Bé,p2,0.25"
            })
    void resultsReadTheSameHoweverTheyWereSaved(String text) throws IOException {
        for (Results results : List.of(
                read(text, "UTF-8"),
                read("\ufeff" + text, "UTF-8"),
                read(text, "UTF-16"),
                read(text, "UTF-16LE"),
                read(text, "windows-1252"))) {
            assertThat(results.methods()).containsExactly("A", "Bé");
            assertThat(costs(results)).containsExactly(1.5, -1.0, 1200.0, 0.25);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem,AIterations,AFunctionEvals,ATime,BIterations,BFunctionEvals,BTime",
                "problem,A_iter,A_nfev,A_time,B_iter,B_nfev,B_time",
                "problem,A_n_iter,a_n_fevals,A_time_s,B_n_iter,B_n_fevals,B_time_s",
                "problem,A (NI),A (NF),A (CPU time (s)),B [NI],B [NF],B [CPU]",
                "problem,Aiter,Afeval,Atime,Biter,Bfeval,Btime",
                "problem,ANI,ANF,ACPU,BNI,BNF,BCPU",
                "problem,iter.A,evals.A,time.A,iter.B,evals.B,time.B",
                "problem,Iter (A),NF (A),Time (A),Iter (B),NF (B),Time (B)",
                "P,A: #iter,A: #feval,A: CPU time (s),B: #iter,B: #feval,B: CPU time (s)",
                "problem,A,,,B,,/,NI,NF,CPU,NI,NF,CPU",
                "Table 2,,,,,,/,A,,,B,,/Problem,Iter,Fevals,Time (s),Iter,Fevals,Time (s)",
                ",,A,,,B,/problem,NI,NF,CPU,NI,NF,CPU",
                "Method,A,,,B,,/Problem,NI,NF,CPU,NI,NF,CPU",
                "method,A,A,A,B,B,B/metric,nit,nfev,time,nit,nfev,time/problem,,,,,,"
            })
    void aWideFileMayHaveSeveralMetricsForEachMethod(String header) throws IOException {
        ResultsFile.Reading reading = reading(header + "/p1,3,10,0.5,4,12,0.25/p2,-,-,-,7,20,1.5", "UTF-8");
        assertThat(reading.results().runs())
                .containsExactly(
                        run("A", "p1", 3, 10, 0.5),
                        run("B", "p1", 4, 12, 0.25),
                        new Run("A", new Case("p2", 0, ""), "failed", Map.of(), Double.NaN, ""),
                        run("B", "p2", 7, 20, 1.5));
        assertThat(reading.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem,Iterations,,Evaluations,,Time (ms),/,Newton,ilr(mu=2),Newton,ilr(mu=2),Newton,ilr(mu=2)",
                ",nit,nit,nfev,nfev,time_ms,time_ms/method,Newton,ilr(mu=2),Newton,ilr(mu=2),Newton,ilr(mu=2)/problem,,,,,,",
                "problem,Newton_iter,ilr(mu=2)_iter,Newton_feval,ilr(mu=2)_feval,Newton_time_ms,ilr(mu=2) time (ms)"
            })
    void theColumnsMayBeGroupedByMetric(String header) throws IOException {
        assertThat(read(header + "/p1,3,4,10,12,500,250", "UTF-8").runs())
                .containsExactly(run("Newton", "p1", 3, 10, 0.5), run("ilr(mu=2)", "p1", 4, 12, 0.25));
    }

    private static Run run(String method, String problem, double iterations, double evaluations, double seconds) {
        return new Run(
                method,
                new Case(problem, 0, ""),
                Run.CONVERGED,
                Map.of(Metric.ITERATIONS, iterations, Metric.EVALUATIONS, evaluations, Metric.SECONDS, seconds),
                Double.NaN,
                "");
    }

    @Test
    void aPapersTableIsReadWithItsMergedCellsResidualsAndFailures() throws IOException {
        ResultsFile.Reading reading = reading(
                ",,,A,,,,B,,,/Problem,Dim,IP,Iter,Fval,Time,Norm,Iter,Fval,Time,Norm/1,10,x1,3,9,1,0,4,9,2,NaN"
                        + "/,,x2,fail,9,3,1,4,9,4,0/,20,x1,3,9,5,0,-,9,6,0",
                "UTF-8");
        assertThat(reading.results().cases())
                .containsExactly(new Case("1", 10, "x1"), new Case("1", 10, "x2"), new Case("1", 20, "x1"));
        assertThat(costs(reading.results())).containsExactly(1.0, -1.0, -1.0, 4.0, 5.0, 6.0);
        assertThat(String.join("\n", reading.notes()))
                .contains(
                        "left out: 'A Fval', 'B Fval'.",
                        "only some of the metrics count as failures in the others; there are 1.");
    }

    @Test
    void onlyWhatIsAMetricIsCutFromAName() throws IOException {
        assertThat(read("problem,MINI,CONF,Realtime/p,1,2,3", "UTF-8").methods())
                .containsExactly("MINI", "CONF", "Realtime");
        assertThat(read("problem,A_time,A_restarts,B_time,B_restarts/p,1,2,3,4", "UTF-8")
                        .methods())
                .containsExactly("A", "B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BÉTA,p2", "Ｂéｔａ,p2", "Be\u0301ta,p2", "Bé\u200bta,p2", "Béta,P2", "béta,ｐ２"})
    void namesThatDifferOnlyInCaseOrFormAreOne(String names) throws IOException {
        ResultsFile.Reading reading =
                reading("method,problem,time/A,p1,1/Béta,p1,2/A,p2,3/" + names + ",4/A,p3,5/Béta,p3,6", "UTF-8");
        assertThat(reading.results().methods()).containsExactly("A", "Béta");
        assertThat(costs(reading.results())).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
        assertThat(reading.notes()).isNotEmpty().allMatch(note -> note.endsWith("count as one."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Alpha.,wood # 3 # The methods 'Alpha' and 'Alpha.' count as two, with 1 and 2 of their runs missing.
            Alhpa,wood # 3 # The methods 'Alpha' and 'Alhpa' count as two
            Álpha,wood # 3 # The methods 'Alpha' and 'Álpha' count as two
            Alpha,wod # 2 # The problems 'wood' and 'wod' count as two, with 1 and 1 of their runs missing.
            ALPHA,p1 # 3 # The methods 'Alpha' and 'ALPHA' differ only in case or Unicode form, but count as two
            """)
    void namesThatAreNearlyTheSameAreBothNamed(String names, int missing, String warning) throws IOException {
        List<String> notes = reading(
                        "method,problem,time/Alpha,p1,1/B,p1,2/B,wood,3/" + names + ",4/Alpha,p3,5/B,p3,6", "UTF-8")
                .notes();
        assertThat(notes).hasSize(2);
        assertThat(notes.get(0)).endsWith("there are " + missing + ".");
        assertThat(notes.get(1)).startsWith(warning);
    }

    @Test
    void namesThatAreMeantToDifferGetNoWarning() throws IOException {
        assertThat(reading("method,problem,time/PRP,p1,1/PRP+,p2,2/PRP,p3,3/PRP+,p3,4", "UTF-8")
                        .notes())
                .containsExactly("Pairs of a method and a case that have no row count as failures; there are 2.");
    }

    @Test
    void aCaseThatEveryMethodFailsIsKept() throws IOException {
        assertThat(costs(read("problem,A,B/p1,,/p2,-,-/p3,1,2", "UTF-8")))
                .containsExactly(-1.0, -1.0, -1.0, -1.0, 1.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            problem;A;B/p1;1.234;5 # line 2: '1.234' may have decimals or thousands
            problem,A,B/p1,1,5,2,5 # line 2: there are 5 cells, but the header has 3
            problem,A,B/p1,1,2/p2,about 3,4 # line 3: 'about 3' is no cost
            problem,A,B/p1,-1,2 # '-1' is no cost
            problem,A,A/p1,1,2 # two columns are called 'A'
            problem,A,B/p1,1,2/p1,3,4 # on line 2 already
            method,problem,flag,time/A,p,0,1 # success in some programs
            method,problem,time,cpu/A,p,1,2 # mean the same
            method,problem/A,p # no column of iterations
            problem,A_iter,B_time/p,1,2 # several metrics
            problem,,,,/,NI,NF,NI,NF/p,1,5,2,6 # line 2 hold several metrics
            problem,A_iter,A_time,A_cpu/p,1,2,3 # 'A_time' and 'A_cpu' mean the same
            1,2/3,4 # there is no header
            problem,A,B # no runs
            problem,A/"p1,2 # never closed
            """)
    void whatIsAmbiguousOrWrongIsNamed(String text, String cause) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
