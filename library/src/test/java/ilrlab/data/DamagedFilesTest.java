package ilrlab.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.matrix.Matrix;
import ilrlab.text.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedFilesTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    private void assertRefused(String bytes, String variable, String message) throws IOException {
        Path file = Samples.write(folder.resolve("data"), bytes);
        assertThatThrownBy(() -> Matrix.read(file + ":" + variable))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static String changed(String bytes, String from, String to) {
        assertThat(bytes).contains(from);
        return bytes.replace(from, to);
    }

    private static String changed(String sample, String member, String from, String to) throws IOException {
        Map<String, String> members = Samples.members(sample);
        members.put(member, changed(members.get(member), from, to));
        return Samples.zipped(members);
    }

    @Test
    void anUnsupportedKindIsNamedWithItsMend() throws IOException {
        assertRefused(
                "MATLAB 7.3 MAT-file, Platform: GLNXA64".concat(" ".repeat(86)) + "\0\2IM",
                "",
                "version 7.3; save it again with save -v7");
        assertRefused("\u0089HDF\r\n", "", "HDF5");
        assertRefused("BZh91AY&SY", "", "bzip2; unpack it first");
        assertRefused("\u00d0\u00cf\u0011\u00e0", "", "save it as .xlsx");
        assertRefused(Samples.zipped(Map.of("a.txt", "1")), "", "neither .npz nor .xlsx");
        assertRefused(Samples.gzipped(Samples.gzipped("1")), "", "packed twice");
    }

    @Test
    void anArrayIsNotTakenAtItsHeadersWord() throws IOException {
        String array = Samples.bytes("rows.npy");
        assertRefused(
                changed(array, "(3, 4), }            ", "(300000, 400000), }  "),
                "",
                "300000 × 400000 numbers, and the limit");
        assertRefused(changed(array, "(3, 4), }      ", "(3000, 4000), }"), "", "is cut short");
        assertRefused(changed(array, "<f8", "|O8"), "", "Python objects");
        assertRefused(array.substring(0, array.length() - 2) + "\u00f8\u007f", "", "NaN in row 3, column 4");

        String size = Samples.int32(3) + Samples.int32(4);
        String matlab = Samples.bytes("plain.mat");
        assertRefused(changed(matlab, size, Samples.int32(1 << 30).repeat(2)), "A", "and the limit is");
        assertRefused(changed(matlab, size, Samples.int32(1000).repeat(2)), "A", "it has 12 of its 1000000 numbers");
        assertRefused(changed(matlab, size, Samples.int32(1 << 30) + Samples.int32(4)), "S", "more rows or columns");
        assertRefused(
                changed(matlab, size, Samples.int32(2) + Samples.int32(4)), "S", "an entry lies outside its 2 × 4");
    }

    @Test
    void aChecksumShowsAChangedNumber() throws IOException {
        String seventh = "\u0092$I\u0092$I\u00c2?";
        assertRefused(changed(Samples.bytes("plain.npz"), seventh, "a" + seventh.substring(1)), "A", "checksum");
        String matlab = Samples.bytes("struct.mat");
        assertRefused(matlab.substring(0, matlab.length() - 4) + "abcd", "A", "is damaged");
    }

    @Test
    void aWorkbookIsNotTakenAtItsWord() throws IOException {
        assertRefused(changed("openpyxl.xlsx", SHEET, "r=\"E2\"", "r=\"ZZZZZZZ2\""), "", "outside the sheet");
        assertRefused(changed("openpyxl.xlsx", SHEET, "<v>0</v>", "<f>1-1</f><v/>"), "", "no saved value in cell 'C2'");
        assertRefused(changed("xlsxwriter.xlsx", SHEET, "t=\"s\"><v>", "t=\"s\"><v>20000000"), "", "text is missing");
    }

    @Test
    void aWorkbookCannotHaveAnotherFileRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "5");
        Map<String, String> members = Samples.members("openpyxl.xlsx");
        members.put(
                SHEET,
                "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><w><d><row><c><v>&e;</v></c></row></d></w>");
        assertRefused(Samples.zipped(members), "", "is no XML");
    }

    @Test
    void whatUnpacksPastTheLimitIsRefused() throws IOException {
        assertRefused(
                Samples.gzipped("1\n".repeat(1 << 19)).repeat(257), "", "unpacks to more than the limit of 256 MB");
        String sheet = Samples.int32(Samples.members("openpyxl.xlsx").get(SHEET).length());
        assertRefused(changed(Samples.bytes("openpyxl.xlsx"), sheet, Samples.int32(1 << 30)), "", "unpacks to more");
        assertRefused(changed(Samples.bytes("openpyxl.xlsx"), sheet, Samples.int32(100)), "", "is damaged");
        Map<String, String> members = Samples.members("openpyxl.xlsx");
        members.put(
                SHEET,
                "<w><d><row><c r='XFD1'><v>1</v></c></row>" + "<row><c><v>1</v></c></row>".repeat(20_000) + "</d></w>");
        assertRefused(Samples.zipped(members), "", "unpacks to more");
    }

    @ParameterizedTest
    @CsvSource({"array.mtx, 256", "plain.mat, 1024"})
    void aFilePastTheLimitIsRefused(String sample, long megabytes) throws IOException {
        Path file = Samples.write(folder.resolve(sample), Samples.bytes(sample));
        try (RandomAccessFile holed = new RandomAccessFile(file.toFile(), "rw")) {
            holed.setLength((megabytes << 20) + 1);
        }
        assertThatThrownBy(() -> Matrix.read(file))
                .hasMessageContaining("larger than the limit of " + megabytes + " MB");
    }
}
