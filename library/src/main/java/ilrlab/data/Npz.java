package ilrlab.data;

import ilrlab.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@code numpy.savez} and {@code scipy.sparse.save_npz} write. */
final class Npz {
    private static final String EXTENSION = ".npy";

    @SuppressWarnings("ArrayRecordComponent")
    private record Member(long[] shape, double[] values) {}

    private final String name;
    private final Zip zip;

    private Npz(String name, Zip zip) {
        this.name = name;
        this.zip = zip;
    }

    static boolean recognises(Zip zip) {
        return zip.members().stream().anyMatch(member -> member.endsWith(EXTENSION));
    }

    static Content read(String name, Zip zip, String variable) throws IOException {
        Npz file = new Npz(name, zip);
        String format = zip.members().containsAll(List.of("format.npy", "shape.npy", "data.npy")) && variable.isEmpty()
                ? zip.peek("format.npy", in -> new Npy(name, in).threeLetters())
                : "";
        return format.isEmpty() ? Variable.read(name, file.arrays(), variable) : file.sparse(format);
    }

    private List<Variable> arrays() throws IOException {
        List<Variable> arrays = new ArrayList<>();
        for (String member : zip.members()) {
            if (member.endsWith(EXTENSION)) {
                String array = member.substring(0, member.length() - EXTENSION.length());
                String place = name + ":" + Variable.printable(array);
                Npy header = zip.peek(member, in -> new Npy(place, in));
                arrays.add(new Variable(
                        array,
                        header.description(),
                        header.isMatrix(),
                        () -> zip.read(member, in -> new Npy(place, in).entries())));
            }
        }
        return arrays;
    }

    private Member member(String array) throws IOException {
        return zip.read(array + EXTENSION, in -> {
            Npy npy = new Npy(name, in);
            return new Member(npy.shape(), npy.values());
        });
    }

    private int[] indices(String array) throws IOException {
        return Binary.indices(member(array).values());
    }

    private Entries sparse(String format) throws IOException {
        double[] shape = member("shape").values();
        if (shape.length != 2 || !(shape[0] >= 0 && shape[1] >= 0)) {
            throw new InputException(name + " is a sparse array that is no matrix; reshape it to two dimensions.");
        }
        long rows = (long) shape[0];
        long columns = (long) shape[1];
        Member data = member("data");
        double[] values = data.values();
        Limits.sparse(name, rows, columns, values.length);
        return switch (format) {
            case "coo" -> Triplets.entries(name, rows, columns, indices("row"), indices("col"), values);
            case "csr" ->
                Triplets.entries(name, rows, columns, owners(rows, values.length), indices("indices"), values);
            case "csc" ->
                Triplets.entries(name, rows, columns, indices("indices"), owners(columns, values.length), values);
            case "dia" -> diagonals(rows, columns, data);
            case "bsr" -> blocks(rows, columns, data);
            default ->
                throw new InputException(
                        name + " has the sparse format " + InputException.quote(format) + "; save it after tocsr().");
        };
    }

    private int[] owners(long lines, int stored) throws IOException {
        return Triplets.owners(name, indices("indptr"), lines, stored);
    }

    /** Each stored row is a diagonal, with its numbers in their own columns. */
    private Entries diagonals(long rows, long columns, Member data) throws IOException {
        double[] offsets = member("offsets").values();
        if (data.shape().length != 2 || data.shape()[0] != offsets.length) {
            throw Faults.damaged(name, "its offsets do not match its diagonals");
        }
        Triplets triplets = new Triplets(name);
        for (int at = 0; at < data.values().length; at++) {
            int length = (int) data.shape()[1];
            int column = at % length;
            double row = column - offsets[at / length];
            if (row >= 0 && row < rows && column < columns && data.values()[at] != 0) {
                triplets.add((int) row, column, data.values()[at]);
            }
        }
        return triplets.entries(rows, columns);
    }

    private Entries blocks(long rows, long columns, Member data) throws IOException {
        long[] shape = data.shape();
        int[] blockColumns = indices("indices");
        if (shape.length != 3 || shape[0] != blockColumns.length || shape[1] == 0) {
            throw Faults.damaged(name, "its index does not match its blocks");
        }
        int[] blockRows = owners(rows / shape[1], blockColumns.length);
        Triplets triplets = new Triplets(name);
        int at = 0;
        for (int block = 0; block < blockRows.length; block++) {
            for (int within = 0; within < shape[1] * shape[2]; within++) {
                long column = blockColumns[block] * shape[2] + within % shape[2];
                triplets.add(
                        (int) (blockRows[block] * shape[1] + within / shape[2]),
                        column >= 0 && column < columns ? (int) column : -1,
                        data.values()[at++]);
            }
        }
        return triplets.entries(rows, columns);
    }
}
