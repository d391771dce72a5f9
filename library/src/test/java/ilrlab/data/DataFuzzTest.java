package ilrlab.data;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.matrix.Matrix;
import ilrlab.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Cuts and mutates each sample. Any input must give numbers or an {@link InputException} of one line, without filling the
 * heap. It is short and seeded; {@code -Dfuzz.seconds=180} goes on for that long.
 */
class DataFuzzTest {
    private static final int QUICK_ROUNDS = 40;
    private static final List<String> PIECES = List.of(
            "\n",
            " ",
            ",",
            ";",
            ":",
            "\t",
            "\"",
            "#",
            "%",
            "-",
            ".",
            "<",
            ">",
            "&",
            "0",
            "1",
            "e",
            "inf",
            "nan",
            "sep=",
            "\0",
            "65536",
            "2147483648",
            "99999999999999999999");
    private static final int[] CLAIMS = {
        0, 1, 2, 5, 14, 15, 17, 255, 1 << 16, 1 << 20, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE, -1
    };

    @TempDir
    Path folder;

    private final Map<String, String> faults = new TreeMap<>();
    private int read;
    private int refused;

    /** Each sample, with a variable where it needs one. */
    private static List<String> samples() throws IOException {
        Map<String, List<String>> variables = Map.of(
                "plain.mat", List.of("A", "S", "links"),
                "packed.mat", List.of("S"),
                "struct.mat", List.of("A"),
                "plain.npz", List.of("A"),
                "collection.tar.gz", List.of("beam"),
                "european.csv", List.of("", "b"),
                "xlsxwriter.xlsx", List.of("My matrix"));
        try (Stream<Path> files = Files.list(Samples.FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .sorted()
                    .flatMap(name ->
                            variables.getOrDefault(name, List.of("")).stream().map(variable -> name + ":" + variable))
                    .toList();
        }
    }

    private static String fileOf(String sample) {
        return sample.substring(0, sample.indexOf(':'));
    }

    private Optional<Entries> attempt(String sample) {
        Path file = folder.resolve(fileOf(sample));
        try {
            Entries entries = DataFile.named(folder + "/" + sample).entries();
            read++;
            return Optional.of(entries);
        } catch (InputException clear) {
            refused++;
            if (clear.getMessage().lines().count() != 1
                    || !clear.getMessage().contains(file.toString())
                    || clear.getCause() instanceof OutOfMemoryError) {
                faults.put(clear.getMessage(), sample);
            }
        } catch (RuntimeException | Error fault) {
            faults.put(fault + " " + Arrays.toString(Arrays.copyOf(fault.getStackTrace(), 4)), sample);
        }
        return Optional.empty();
    }

    @Tag("slow")
    @Test
    void aFileThatIsCutShortIsRefusedUnlessItIsTextOrLosesNothing() throws IOException {
        for (String sample : samples()) {
            Path file = Samples.write(folder.resolve(fileOf(sample)), Samples.bytes(fileOf(sample)));
            Optional<String> whole =
                    attempt(sample).map(entries -> Matrix.read(entries).digest());
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                for (long length = channel.size() - 1; length >= 0; length--) {
                    channel.truncate(length);
                    Optional<Entries> cut = attempt(sample);
                    if (cut.isPresent() && !fileOf(sample).matches(".*\\.(mtx|svm|txt|csv)")) {
                        assertThat(whole)
                                .as("%s cut to %d", sample, length)
                                .contains(Matrix.read(cut.get()).digest());
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).isGreaterThan(read);
    }

    @Test
    void aMutatedFileGivesAMatrixOrAClearRefusal() throws IOException {
        long seconds = Long.getLong("fuzz.seconds", 0);
        Random random =
                new Random(seconds == 0 ? 1 : ThreadLocalRandom.current().nextLong());
        long end = System.nanoTime() + seconds * 1_000_000_000;
        for (int round = 0; round < QUICK_ROUNDS || System.nanoTime() < end; round++) {
            for (String sample : samples()) {
                Path file = Samples.write(folder.resolve(fileOf(sample)), mutatedFile(fileOf(sample), random));
                attempt(sample).ifPresent(Matrix::read);
                Files.delete(file);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(List.of(read, refused)).allMatch(count -> count > 100);
    }

    /** A checksum would stop most changes at the door, so they are also made inside the packing. */
    private static String mutatedFile(String name, Random random) throws IOException {
        if (name.matches(".*\\.(npz|xlsx)") && random.nextInt(4) > 0) {
            Map<String, String> members = Samples.members(name);
            List<String> used = members.keySet().stream()
                    .filter(member -> member.matches(".*(npy|sheet1.*|Strings.*|workbook.*)"))
                    .toList();
            members.compute(used.get(random.nextInt(used.size())), (member, bytes) -> mutated(bytes, random));
            return Samples.zipped(members);
        }
        if (name.endsWith(".gz") && random.nextBoolean()) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(Samples.FOLDER.resolve(name)))) {
                return Samples.gzipped(mutated(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1), random));
            }
        }
        return mutated(Samples.bytes(name), random);
    }

    private static String mutated(String bytes, Random random) {
        StringBuilder text = new StringBuilder(bytes);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(6)) {
                case 0 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
                case 1 -> text.replace(at & ~3, (at & ~3) + 4, Samples.int32(CLAIMS[random.nextInt(CLAIMS.length)]));
                case 2 -> text.replace(at, at + piece.length(), piece);
                case 3 -> text.insert(at, piece);
                case 4 -> text.delete(at, at + random.nextInt(20));
                default ->
                    text.insert(
                            at,
                            text.substring(at, Math.min(text.length(), at + 8)).repeat(random.nextInt(100)));
            }
        }
        return text.toString();
    }
}
