package ilrlab.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The file to which one sweep adds its records. Nobody else writes to it, so there is nothing to lock. A record goes to the
 * system at once, which is enough to outlive a kill. It is also held here until the disk has it, and after a failure it is
 * written again, to the same place.
 */
final class Journal implements AutoCloseable {
    /** A file, or in tests one that fails. */
    interface Disk {
        void write(long place, byte[] bytes) throws IOException;

        void sync() throws IOException;

        void close() throws IOException;
    }

    /** Between two syncs, and between two tries after a failure. */
    private static final long PAUSE_NANOS = 1_000_000_000;

    private static final int MOST_HELD = 200_000;
    private static final byte[] HEADER = (Lines.HEADER + "\n").getBytes(StandardCharsets.US_ASCII);

    private final Disk disk;
    private final LongSupplier nanos;
    private final Consumer<IOException> failures;
    private final List<byte[]> held = new ArrayList<>();
    private long syncedEnd;
    private long end;
    private int written;
    private long due;
    private boolean failing;
    private long kept;
    private long added;

    Journal(Disk disk, LongSupplier nanos, Consumer<IOException> failures) {
        this.disk = disk;
        this.nanos = nanos;
        this.failures = failures;
        due = nanos.getAsLong();
    }

    /** The file is made with the first record. Its name begins with the time, so that the oldest is read first. */
    static Disk fileIn(Path folder) {
        String time =
                DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).format(ZonedDateTime.now(ZoneOffset.UTC));
        return new OnDisk(folder.resolve(time + "-" + UUID.randomUUID() + Lines.EXTENSION));
    }

    void add(byte[] line) {
        added++;
        if (held.size() < MOST_HELD) {
            held.add(line);
        }
        boolean isDue = nanos.getAsLong() - due >= 0;
        if (isDue || !failing) {
            write(isDue);
        }
    }

    /** Tries once more to get all onto the disk. */
    void sync() {
        write(true);
    }

    /** The records that the disk is known to have. */
    long kept() {
        return kept;
    }

    long notKept() {
        return added - kept;
    }

    private void write(boolean sync) {
        if (held.isEmpty()) {
            return;
        }
        try {
            if (end == 0) {
                append(HEADER);
            }
            for (; written < held.size(); written++) {
                append(held.get(written));
            }
            failing = false;
        } catch (IOException e) {
            fail(e);
        }
        if ((sync || failing) && written > 0) {
            syncWritten();
        }
        if (sync || failing) {
            due = nanos.getAsLong() + PAUSE_NANOS;
        }
    }

    private void append(byte[] bytes) throws IOException {
        disk.write(end, bytes);
        end += bytes.length;
    }

    private void syncWritten() {
        try {
            disk.sync();
            held.subList(0, written).clear();
            kept += written;
            syncedEnd = end;
        } catch (IOException e) {
            // A network drive tells of a full disk only now.
            end = syncedEnd;
            fail(e);
        }
        written = 0;
    }

    private void fail(IOException cause) {
        failing = true;
        failures.accept(cause);
    }

    @Override
    public void close() {
        sync();
        try {
            disk.close();
        } catch (IOException e) {
            failures.accept(e);
        }
    }

    /** It uses no channel, since an interrupt would close that. */
    private static final class OnDisk implements Disk {
        private final Path path;
        private @Nullable RandomAccessFile file;

        OnDisk(Path path) {
            this.path = path;
        }

        @Override
        public void write(long place, byte[] bytes) throws IOException {
            if (file == null) {
                // This says better than RandomAccessFile why it cannot.
                file = new RandomAccessFile((Files.exists(path) ? path : Files.createFile(path)).toFile(), "rw");
            }
            file.seek(place);
            file.write(bytes);
        }

        @Override
        public void sync() throws IOException {
            if (file != null) {
                file.getFD().sync();
            }
        }

        @Override
        public void close() throws IOException {
            if (file != null) {
                file.close();
            }
        }
    }
}
