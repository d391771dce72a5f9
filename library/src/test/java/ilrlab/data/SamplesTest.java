package ilrlab.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.matrix.Matrix;
import ilrlab.text.InputException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What SciPy, NumPy, pandas, scikit-learn, openpyxl and XlsxWriter wrote reads back bit for bit. */
class SamplesTest {
    private static final double[][] WHOLE = {{1, 0, -2, 0}, {0, 3, 0, 100}, {-5, 0, 6, 8}};

    private static double entry(String kind, int row, int column) {
        double real = WHOLE[row][column] / 7;
        return switch (kind) {
            case "real" -> real;
            case "whole" -> WHOLE[row][column];
            case "single" -> (float) real;
            case "mask" -> real == 0 ? 0 : 1;
            case "sum" -> real + WHOLE[column][row] / 7;
            case "difference" -> real - WHOLE[column][row] / 7;
            case "labels" -> row == 1 ? -1 : 1;
            // These writers keep no more.
            case "16 digits" ->
                Double.parseDouble(
                        new BigDecimal(real).round(new MathContext(16)).toString());
            default -> throw new AssertionError(kind);
        };
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            array.mtx, real, 4, false
            coordinate.mtx, real, 4, true
            coordinate.mtx.gz, real, 4, true
            collection.tar.gz:beam, real, 4, true
            collection.tar.gz:beam_b, sum, 3, false
            integer.mtx, whole, 4, true
            pattern.mtx, mask, 4, true
            symmetric.mtx, sum, 3, true
            symmetric-array.mtx, sum, 3, false
            skew-symmetric.mtx, difference, 3, true
            skew-symmetric-array.mtx, difference, 3, false
            rows.npy, real, 4, false
            columns-big-endian.npy, real, 4, false
            single.npy, single, 4, false
            int16.npy, whole, 4, false
            bool.npy, mask, 4, false
            vector.npy, real, 1, false
            plain.npz:A, real, 4, false
            plain.npz:b, real, 1, false
            packed.npz, real, 4, false
            csr.npz, real, 4, true
            csc.npz, real, 4, true
            coo.npz, real, 4, true
            dia.npz, real, 4, true
            bsr.npz, real, 4, true
            plain.mat:A, real, 4, false
            plain.mat:S, real, 4, true
            plain.mat:small, whole, 4, false
            packed.mat:A, real, 4, false
            packed.mat:S, real, 4, true
            packed.mat:single, single, 4, false
            packed.mat:mask, mask, 4, false
            packed.mat:links, mask, 4, true
            struct.mat:Problem.A, real, 4, true
            struct.mat:A, real, 4, true
            from-zero.svm, 16 digits, 4, true
            from-zero.svm:y, labels, 1, false
            from-one.svm:X, 16 digits, 4, true
            from-one.svm:features, 16 digits, 4, true
            from-one.svm:labels, labels, 1, false
            savetxt.txt, real, 4, false
            numbered.csv, real, 4, false
            numbered-header.csv, real, 4, false
            european.csv, real, 4, false
            european.csv:a, real, 1, false
            openpyxl.xlsx, 16 digits, 4, false
            openpyxl.xlsx:a, 16 digits, 1, false
            xlsxwriter.xlsx:My matrix, 16 digits, 4, false
            """)
    void aFileGivesTheNumbersThatWereSaved(String file, String kind, int columns, boolean sparse) {
        double[][] expected = new double[3][columns];
        IntStream.range(0, 3).forEach(row -> Arrays.setAll(expected[row], column -> entry(kind, row, column)));
        Matrix read = Samples.read(file);
        assertThat(read.toArray()).isDeepEqualTo(expected);
        assertThat(read.isSparse()).isEqualTo(sparse);
    }

    @Test
    void aRowAColumnOrANumberGivesAVector() {
        assertThat(Samples.read("packed.mat:b").toVector()).containsExactly(1.0 / 7, 0, -5.0 / 7);
        assertThat(Matrix.read(Samples.FOLDER.resolve("vector.npy")).toVector()).containsExactly(1.0 / 7, 0, -5.0 / 7);
        assertThat(Samples.read("number.npy").toVector()).containsExactly(1.0 / 7);
        assertThatThrownBy(Samples.read("rows.npy")::toVector).hasMessageContaining("this matrix is 3 × 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            packed.mat # holds A (3 × 4), S (3 × 4, sparse), b (1 × 3), small (3 × 4)
            packed.mat # z (3 × 4, complex), note (text); choose one, as in
            packed.mat:Q # has no 'Q'. It holds A (3 × 4)
            packed.mat:z # packed.mat:z has complex numbers
            packed.mat:note # is text
            struct.mat # Problem.name (text), Problem.A (3 × 4, sparse), Problem.b (1 × 3)
            version4.mat # save -v7
            plain.npz # holds A (3 × 4), b (3), note (1 × 1, text)
            plain.npz:note # holds text
            collection.tar.gz # holds beam (3 × 4), beam_b (3 × 3)
            xlsxwriter.xlsx # holds My matrix (4 × 6 cells), Runs (3 × 3 cells)
            openpyxl.xlsx:Other # has no 'Other'. It holds Sheet1
            european.csv:e # Unknown column 'e'
            complex.mtx # has complex numbers
            cube.npy # is 2 × 2 × 2; reshape
            rows.npy:A # leave out ':A'
            from-one.svm:z # choose features (or X) or labels (or y)
            absent.mat:A # absent.mat: there is no such file
            """)
    void whatIsNoSingleMatrixIsRefused(String file, String message) {
        assertThatThrownBy(() -> Samples.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSheetOfNotesIsNoRival(@TempDir Path folder) throws IOException {
        Map<String, String> members = Samples.members("xlsxwriter.xlsx");
        members.put(
                "xl/worksheets/sheet2.xml", "<w><d><row><c t='inlineStr'><is><t>Read me</t></is></c></row></d></w>");
        assertThat(Matrix.read(Samples.write(folder.resolve("a.xlsx"), Samples.zipped(members)))
                        .toArray())
                .isDeepEqualTo(Samples.read("xlsxwriter.xlsx:My matrix").toArray());
    }

    @Test
    void theLibraryAloneReadsAllButQuotedCells(@TempDir Path folder) throws Exception {
        URL[] library = {Matrix.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader alone = new URLClassLoader(library, ClassLoader.getPlatformClassLoader())) {
            Method read = alone.loadClass(Matrix.class.getName()).getMethod("read", String.class);
            for (String file :
                    List.of("array.mtx", "packed.mat:S", "csr.npz", "from-one.svm", "european.csv", "openpyxl.xlsx")) {
                assertThat(read.invoke(null, Samples.FOLDER + "/" + file).toString())
                        .startsWith("3 × 4");
            }
            Path quoted = Files.writeString(folder.resolve("a.csv"), "\"a\",\"b\"\n1,2\n");
            assertThatThrownBy(() -> read.invoke(null, quoted.toString()))
                    .cause()
                    .hasMessageContaining("org.apache.commons:commons-csv");
        }
    }
}
