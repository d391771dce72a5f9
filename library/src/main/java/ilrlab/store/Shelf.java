package ilrlab.store;

import ilrlab.sweep.Outcome;
import ilrlab.text.FileNames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The records that a folder held when it was opened. They stay on disk until they are asked for. */
final class Shelf implements AutoCloseable {
    /** A place has the file's number above these bits, and the line's offset in them. */
    private static final int OFFSET_BITS = 40;

    private static final int MOST_OPEN = 32;

    private final List<Path> files;
    private final Index index = new Index();
    private final Map<Integer, LineReader> open = new LinkedHashMap<>(MOST_OPEN, 1, true);
    private final Consumer<String> troubles;

    Shelf(Path folder, Consumer<String> troubles) throws IOException {
        this.troubles = troubles;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> file.toString().endsWith(Lines.EXTENSION) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
        for (int number = 0; number < files.size(); number++) {
            try (LineReader reader = new LineReader(files.get(number))) {
                scan(number, reader);
            } catch (IOException e) {
                cannotRead(number, e);
            }
        }
    }

    private void scan(int number, LineReader reader) throws IOException {
        byte[] first = reader.lineAt(0);
        String header = first == null ? "" : new String(first, StandardCharsets.UTF_8);
        if (!header.equals(Lines.HEADER) && header.matches(Lines.FORMAT + "\\d+")) {
            troubles.accept(files.get(number) + " was written by a later release, so its runs are not used.");
            return;
        }
        // Damage with nothing whole after it is what a kill or a full disk leaves, or a writer that is still at work.
        int damaged = 0;
        int sinceWhole = 0;
        while (!Thread.currentThread().isInterrupted()) {
            long offset = reader.next();
            byte[] line = reader.lineAt(offset);
            if (line == null) {
                break;
            }
            if (Lines.isWhole(line)) {
                index.add(Lines.key(line), (long) number << OFFSET_BITS | offset);
                damaged += sinceWhole;
                sinceWhole = 0;
            } else if (line.length > 0) {
                sinceWhole++;
            }
        }
        if (damaged > 0) {
            troubles.accept(files.get(number) + " has " + damaged + (damaged == 1 ? " damaged line" : " damaged lines")
                    + "; its other runs are used, and what is missing is solved again.");
        }
    }

    /** The oldest record of the key that will do. */
    Optional<Outcome> find(String key, Predicate<Outcome> willDo) {
        for (long place : index.places(key)) {
            Optional<Outcome> found = read(key, place).filter(willDo);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Outcome> read(String key, long place) {
        int number = (int) (place >>> OFFSET_BITS);
        try {
            return Optional.ofNullable(reader(number).lineAt(place & ((1L << OFFSET_BITS) - 1)))
                    .flatMap(line -> Lines.read(key, line));
        } catch (IOException e) {
            cannotRead(number, e);
            return Optional.empty();
        }
    }

    private LineReader reader(int number) throws IOException {
        LineReader reader = open.get(number);
        if (reader == null) {
            if (open.size() == MOST_OPEN) {
                Iterator<LineReader> longestUnused = open.values().iterator();
                longestUnused.next().close();
                longestUnused.remove();
            }
            reader = new LineReader(files.get(number));
            open.put(number, reader);
        }
        return reader;
    }

    private void cannotRead(int number, IOException cause) {
        troubles.accept(
                FileNames.cannot("read", files.get(number), cause).getMessage() + " Its runs are solved again.");
    }

    @Override
    public void close() {
        open.values().forEach(LineReader::close);
        open.clear();
    }
}
