package ilrlab.ipc;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/**
 * ZMTP's greeting and frames on a channel that does not block. It allocates only the body of an arriving frame, and does
 * so before it changes its state, so a full heap delays a frame and never tears one.
 */
final class Wire {
    static final int MORE = 1;
    static final int COMMAND = 4;

    private static final byte[] NOTHING = {};
    private static final int LONG = 2;
    private static final int LONG_HEADER = 1 + Long.BYTES;
    private static final int MAX_SHORT_BODY = 255;
    private static final int BUFFER_BYTES = 1 << 15;
    private static final long MAX_BODY = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 2);

    private final SocketChannel channel;
    private final ByteBuffer in = ByteBuffer.allocate(BUFFER_BYTES).flip();
    private final ByteBuffer out = ByteBuffer.allocate(BUFFER_BYTES).put(Zmtp.greeting());

    private boolean greeted;
    private byte @Nullable [] arriving = new byte[Zmtp.GREETING_LENGTH];
    private int arrived;
    private int flags;

    private byte[] leaving = NOTHING;
    private int left;

    Wire(SocketChannel channel) {
        this.channel = channel;
    }

    /** The body of the next frame, until {@link #consume}; null while some of it is yet to come. */
    byte @Nullable [] peek() throws IOException {
        do {
            byte[] body = arriving == null ? readHeader() : arriving;
            if (body != null && readBody(body)) {
                if (greeted) {
                    return body;
                }
                Zmtp.checkGreeting(body);
                greeted = true;
                consume();
                return peek();
            }
        } while (refill());
        return null;
    }

    /** Whether the frame that {@link #peek} gives has the flag. */
    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    void consume() {
        arriving = null;
        arrived = 0;
    }

    private byte @Nullable [] readHeader() throws ProtocolException {
        int at = in.position();
        boolean isLong = in.hasRemaining() && (in.get(at) & LONG) != 0;
        int header = isLong ? LONG_HEADER : 2;
        if (in.remaining() < header) {
            return null;
        }
        long length = isLong ? in.getLong(at + 1) : Byte.toUnsignedInt(in.get(at + 1));
        if (length < 0 || length > MAX_BODY) {
            throw new ProtocolException("A frame of " + length + " bytes");
        }
        arriving = new byte[(int) length];
        flags = in.get(at);
        in.position(at + header);
        return arriving;
    }

    private boolean readBody(byte[] body) {
        int count = Math.min(in.remaining(), body.length - arrived);
        in.get(body, arrived, count);
        arrived += count;
        return arrived == body.length;
    }

    private boolean refill() throws IOException {
        in.compact();
        try {
            int count = channel.read(in);
            if (count < 0) {
                throw new EOFException();
            }
            return count > 0;
        } finally {
            in.flip();
        }
    }

    boolean canSend() {
        return left == leaving.length && out.remaining() >= LONG_HEADER;
    }

    /** Only if it {@link #canSend}. */
    void send(int frameFlags, byte[] body) {
        if (body.length > MAX_SHORT_BODY) {
            out.put((byte) (frameFlags | LONG)).putLong(body.length);
        } else {
            out.put((byte) frameFlags).put((byte) body.length);
        }
        leaving = body;
        left = 0;
        bufferBody();
    }

    /** Writes what the channel takes, and returns whether that was all. */
    boolean flush() throws IOException {
        while (out.position() > 0) {
            out.flip();
            try {
                if (channel.write(out) == 0) {
                    return false;
                }
            } finally {
                out.compact();
                bufferBody();
            }
        }
        return true;
    }

    private void bufferBody() {
        int count = Math.min(out.remaining(), leaving.length - left);
        out.put(leaving, left, count);
        left += count;
        if (left == leaving.length) {
            // A large output need not stay in memory.
            leaving = NOTHING;
            left = 0;
        }
    }
}
