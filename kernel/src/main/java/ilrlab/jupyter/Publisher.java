package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread write to the IOPub socket. A cell's thread may be interrupted or stopped at any moment, which
 * would leave half a message there. Text printed in a burst goes out as one message.
 */
final class Publisher {
    private sealed interface Item {}

    private record Message(Request parent, String type, JsonObject metadata, JsonObject content) implements Item {}

    private record Text(Request parent, String stream, String text) implements Item {}

    private record Mark(CountDownLatch reached) implements Item {}

    private static final long GATHER_NANOS = 40_000_000;
    private static final int MAX_TEXT = 1 << 20;

    /** Bounded, so that a cell which prints faster than we can send waits instead of filling the heap. */
    private static final int MAX_QUEUED = 100_000;

    /** An output that fails this often is itself too large for the heap. */
    private static final int MAX_ATTEMPTS = 20;

    /** Printed text waits while less than one part in so many of the heap is free, but only for about a second. */
    private static final int SCARCE = 16;

    private static final int MAX_WAITS = 25;

    private final Connection connection;
    private final Queue<Item> queue = new ConcurrentLinkedQueue<>();
    private final AtomicInteger queued = new AtomicInteger();
    private volatile @Nullable Thread sender;
    private int attempts;
    private int waits;

    Publisher(Connection connection) {
        this.connection = connection;
    }

    /** Returns once all that was published before has been sent. */
    void flush() throws InterruptedException {
        CountDownLatch reached = new CountDownLatch(1);
        add(new Mark(reached));
        LockSupport.unpark(sender);
        reached.await();
    }

    void publish(Request parent, String type, JsonObject content) {
        publish(parent, type, new JsonObject(), content);
    }

    void publish(Request parent, String type, JsonObject metadata, JsonObject content) {
        add(new Message(parent, type, metadata, content));
        LockSupport.unpark(sender);
    }

    void write(Request parent, String stream, String text) {
        while (queued.get() > MAX_QUEUED) {
            LockSupport.unpark(sender);
            LockSupport.parkNanos(GATHER_NANOS / 10);
        }
        add(new Text(parent, stream, text));
    }

    private void add(Item item) {
        queue.add(item);
        queued.incrementAndGet();
    }

    /** The sending thread calls this for ever. */
    void sendNext() {
        sender = Thread.currentThread();
        Item item = queue.peek();
        if (item == null || (item instanceof Text && waitsForRoom())) {
            LockSupport.parkNanos(GATHER_NANOS);
            return;
        }
        // An item leaves the queue only once it is sent, so one that meets a full heap is tried again.
        int done = ++attempts > MAX_ATTEMPTS ? 1 : send(item);
        attempts = 0;
        waits = 0;
        for (int k = 0; k < done; k++) {
            queue.remove();
        }
        queued.addAndGet(-done);
    }

    /** A full heap that strikes inside JeroMQ can leave the socket mute for good, so it is given no work while a cell fills the heap. */
    private boolean waitsForRoom() {
        Runtime heap = Runtime.getRuntime();
        long room = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
        return room < heap.maxMemory() / SCARCE && waits++ < MAX_WAITS;
    }

    /** Returns how many items went out together. */
    private int send(Item item) {
        if (item instanceof Text first) {
            return sendBurst(first);
        }
        if (item instanceof Message message) {
            connection.publish(message.parent(), message.type(), message.metadata(), message.content());
        } else if (item instanceof Mark mark) {
            mark.reached().countDown();
        }
        return 1;
    }

    private int sendBurst(Text first) {
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (Item item : queue) {
            if (!(text.length() < MAX_TEXT
                    && item instanceof Text next
                    && next.stream().equals(first.stream())
                    && next.parent().equals(first.parent()))) {
                break;
            }
            text.append(next.text());
            count++;
        }
        connection.publish(
                first.parent(), "stream", new JsonObject(), Json.object("name", first.stream(), "text", text));
        return count;
    }
}
