package ilrlab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
    @TempDir
    Path folder;

    private Results read(String text, String charset) throws IOException {
        return ResultsFile.read(
                        Files.writeString(folder.resolve("r.csv"), text.replace("/", "\r\n"), Charset.forName(charset)),
                        Metric.SECONDS)
                .results();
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
            problem,A_iter,A_time/p,1,2 # several metrics
            problem,A,,B,/,NI,NF,NI,NF/p,1,5,2,6 # line 2 hold several metrics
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
