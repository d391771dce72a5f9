package ilrlab.store;

import ilrlab.sweep.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/** The format of a store's files, as docs/large-studies.md has it. <b>What it has written must always be read.</b> */
final class Lines {
    static final String EXTENSION = ".runs";
    static final String FORMAT = "ilr-store ";
    static final String HEADER = FORMAT + "1";

    /** In bytes. No record is longer. */
    static final int LONGEST = 1 << 16;

    private static final int LONGEST_REMARK = 10_000;
    private static final int KEY_DIGITS = 64;
    private static final int CHECK_DIGITS = 8;
    private static final int FIELDS = 13;
    private static final HexFormat HEX = HexFormat.of();

    private Lines() {}

    static byte[] write(String key, Outcome outcome) {
        String remark = outcome.remark();
        byte[] fields = String.join(
                        "\t",
                        key,
                        outcome.status(),
                        Integer.toString(outcome.iterations()),
                        Long.toString(outcome.evaluations()),
                        Long.toString(outcome.counts().trials()),
                        Integer.toString(outcome.counts().restarts()),
                        Double.toString(outcome.residual()),
                        Double.toString(outcome.measure()),
                        outcome.digest(),
                        Double.toString(outcome.seconds()),
                        Long.toHexString(outcome.timing()),
                        remark.substring(0, Math.min(remark.length(), LONGEST_REMARK))
                                .replace('\t', ' ')
                                .replace('\r', ' ')
                                .replace('\n', ' '),
                        "")
                .getBytes(StandardCharsets.UTF_8);
        byte[] end = (check(fields, fields.length) + "\n").getBytes(StandardCharsets.US_ASCII);
        byte[] line = Arrays.copyOf(fields, fields.length + end.length);
        System.arraycopy(end, 0, line, fields.length, end.length);
        return line;
    }

    /** Here and below, a line comes without its end. */
    static boolean isWhole(byte[] line) {
        int checked = line.length - CHECK_DIGITS;
        return checked > KEY_DIGITS
                && check(line, checked).equals(new String(line, checked, CHECK_DIGITS, StandardCharsets.US_ASCII));
    }

    /** Of a whole line. */
    static String key(byte[] line) {
        return new String(line, 0, KEY_DIGITS, StandardCharsets.US_ASCII);
    }

    /** Empty unless the line is a whole record of this key. */
    static Optional<Outcome> read(String key, byte[] line) {
        String[] fields = new String(line, StandardCharsets.UTF_8).split("\t", -1);
        if (fields.length != FIELDS || !fields[0].equals(key) || !isWhole(line)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Outcome(
                    fields[1].intern(),
                    new Outcome.Counts(
                            Integer.parseInt(fields[2]),
                            Long.parseLong(fields[3]),
                            Long.parseLong(fields[4]),
                            Integer.parseInt(fields[5])),
                    Double.parseDouble(fields[6]),
                    Double.parseDouble(fields[7]),
                    fields[8],
                    fields[11],
                    Double.parseDouble(fields[9]),
                    Long.parseUnsignedLong(fields[10], 16),
                    true,
                    null));
        } catch (NumberFormatException notOurs) {
            return Optional.empty();
        }
    }

    private static String check(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return HEX.toHexDigits((int) crc.getValue());
    }
}
