package ilrlab.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.matrix.Matrix;
import ilrlab.sheet.Sheet;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables a bar ends a line, and MM stands for the start of Matrix Market's first one. */
class TextDataTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(
                folder.resolve("a.txt"), text.replace('|', '\n').replace("MM", "%%MatrixMarket matrix"));
    }

    private static String shown(Matrix matrix) {
        return Stream.of(matrix.toArray())
                .map(row -> Arrays.stream(row).mapToObj(Numbers::exact).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            MM coordinate real general|% note||2 2 3|1 1 1.5D+01|2 1 1|  2\t1  2 @ 15 0|3 0
            MM Coordinate Real Symmetric|2 2 1|1 2 4 @ 0 4|4 0
            MM array integer general|2 2|1 2|3 4 @ 1 3|2 4
            MM coordinate real general|1 2 0 @ 0 0
            +1|-1 2:.5 # note|1 1:1e2 @ 0 0|0 0.5|100 0
            `# Column indices are zero-based|1 1:5` @ 0 5
            2,1|1,3 @ 2 1|1 3
            0,1|1,0 @ 0 1|1 0
            0,1|0,0 @ 0 1|0 0
            0,1,2|1,0,1|2,1,0 @ 0 1 2|1 0 1|2 1 0
            0,1,2|1.5,2.5,3.5 @ 1.5 2.5 3.5
            1,2|3,4|5,6 @ 1 2|3 4|5 6
            x|1,2|3,4 @ 1.2|3.4
            x|1,2 @ 1.2
            0,5|0,25 @ 0.5|0.25
            1,5|2|3,25 @ 1.5|2|3.25
            Stiffness of 3 beams||a;b|1,5;2|-3;1.234,5 @ 1.5 2|-3 1234.5
            a,b|"1,234",2.5|3,4 @ 1234 2.5|3 4
            sep=;|1;2|3;4 @ 1 2|3 4
            ,,|,1,2,|,3,4, @ 1 2|3 4
            i,a,b|1,5,6|2,7,8 @ 5 6|7 8
            ,a,b|17,5,6|4,7,8 @ 5 6|7 8
            ,2019,2020|north,5,6|south,7,8 @ 5 6|7 8
            day,a|2020-01-01,5|2020-01-02,7 @ 5|7
            "","V1","V2"|"1",5,6|"2",7,8 @ 5 6|7 8
            "V1" "V2"|"1" 5 6|"2" 7 8 @ 5 6|7 8
            My matrix|1 5 6|2 7 8 @ 1 5 6|2 7 8
            `   1.5e+00   -2|  3 4` @ 1.5 -2|3 4
            -inf,1|-Inf,inf @ -inf 1|-inf inf
            -inf|2 @ -inf|2
            x|"1,234.5"|2 @ 1234.5|2
            Beams, in mm|1\t2|3\t4 @ 1 2|3 4
            ,,Title|1,2,3 @ 1 2 3
            a,town,b,note|1,Ulm,2,|3,Bern,4,late @ 1 2|3 4
            ,a,b|north,1,2|south,3,4|Total,4,6 @ 1 2|3 4
            a,b|True,1.5|FALSE,2 @ 1 1.5|0 2
            `# Created by Octave 9|# name: A|# type: matrix|# rows: 2| 1 2| 3 4` @ 1 2|3 4
            """)
    void aFileAsPeopleSaveItGivesItsNumbers(String text, String numbers) throws IOException {
        assertThat(shown(Matrix.read(file(text)))).isEqualTo(numbers);
        for (String encoding : List.of("UTF-8", "UTF-16LE")) {
            Path plain = file(text);
            Files.writeString(
                    plain, "\ufeff" + Files.readString(plain).replace("\n", "\r\n"), Charset.forName(encoding));
            assertThat(shown(Matrix.read(plain))).isEqualTo(numbers);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            MM coordinate real general|2 2 3|1 1 1 @ is cut short: it has 1 of its 3 entries
            MM coordinate real general|2 2 1|1 1 @ line 3: a number is missing
            MM coordinate real general|2 2 1|1 1 1|2 2 1 @ line 4: there are more than the 1 entries
            MM coordinate real general|2 2 1|0 1 1 @ line 3: row 0 is outside 1 to 2
            MM coordinate real general|2 2 1|1 1 nan @ 'nan' is not a number
            MM coordinate pattern general|2 2 1|1 1 5 @ '5' is one word too many
            MM coordinate real symmetric|2 2 2|2 1 1|1 2 1 @ line 4: there are entries on both sides
            MM coordinate real symmetric|2 3 0 @ cannot be 2 × 3
            MM coordinate real skew-symmetric|2 2 1|1 1 1 @ has 0 on its diagonal
            MM coordinate real symetric|2 2 0 @ Did you mean 'symmetric'?
            MM coordinate real general|2000000000 2000000000 1|1 1 1 @ more rows or columns than entries
            MM coordinate real general|9 9 99999999999|1 1 1 @ the limit is 100000000
            MM array real general|100000 100000|1 @ the limit is 100000000
            MM array real symmetric|3000 3000|1 @ it has 1 of its 4501500 entries
            1 1:2 3 @ line 1: '3' is not index:value
            1 2:1 1:1 @ the index 1 comes after 2
            1,2 1:1 @ several labels
            1 99999999999:1 @ more rows or columns than entries
            1,2,3|4,5 @ line 2, has 2 of the 3 cells of line 1
            1,2,3|4,,6 @ line 2, column 2: the cell is empty
            a,b,c|1,2,|4,5, @ line 2, column 3: the cell is empty
            1.0 nan 2.0|1 2 3 @ line 1, column 2: 'nan' is not a number
            1,Ulm|2,3 @ line 1, column 2: 'Ulm' is not a number
            5%,1|6%,2 @ '5%' is not a number
            1 234,5|2 345,5 @ '1 234' is not a number
            1;1.234|2;3 @ may have decimals or thousands
            0,1,2|3,4,5 @ has 1 × 3 numbers if line 1 is the header that pandas writes, and else 2 × 3
            0|1.5|2.5 @ if that line is the header that pandas writes. Save
            a,b @ holds no numbers
            `# Created by Octave 9|# name: A|# type: sparse matrix|1 1 5` @ save -v7
            """)
    void aFaultIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> Matrix.read(file(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anInterruptEndsTheReading() throws IOException {
        Path file = file("1,2");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Matrix.read(file)).hasMessageContaining("Interrupted");
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aColumnIsChosenWhateverStandsBesideIt() throws IOException {
        Path file = file("id,town,load,note|7,Ulm,1.5,|8,Bern,2.5,late");
        assertThat(Matrix.read(file + ":load").toVector()).containsExactly(1.5, 2.5);
        assertThat(Matrix.read(Path.of(file + ":id")).toVector()).containsExactly(7, 8);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            C:\\data\\a.mat, C:\\data\\a.mat
            C:\\data\\a.mat:A, C:\\data\\a.mat
            C:/data/a.mat:Problem.A, C:/data/a.mat
            C:a.mat, C:a.mat
            C:a.mat:A, C:a.mat
            """)
    void aDrivesColonPartsOffNoVariable(String typed, String path) {
        assertThat(DataFile.named(typed).path()).isEqualTo(Path.of(path));
    }

    @Test
    void aFileWhoseNameHasAColonIsTakenWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("run 12:30.csv"), "a,b\n1,2\n");
        assertThat(Matrix.read(file.toString()).toVector()).containsExactly(1, 2);
        assertThat(Matrix.read(file + ":b").toVector()).containsExactly(2);
    }

    /** A quotation mark anywhere hands the text to Commons CSV. */
    @Test
    void textWithoutQuotesSplitsAsCommonsCsvSplitsIt() {
        Random random = new Random(1);
        List<String> pieces = List.of(",", ";", "\t", "\n", " ", "\u00a0", "1", "a b", "# ", "\\");
        for (int count = 0; count < 1000; count++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            char delimiter = ",;\t".charAt(count % 3);
            assertThat(Sheet.parse(folder, "x\n" + text, delimiter))
                    .isEqualTo(Sheet.parse(folder, "\"x\"\n" + text, delimiter));
        }
    }
}
