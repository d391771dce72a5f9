package ilrlab.ipc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** Passes frames between one client and the JeroMQ socket that stands in for it, until the client leaves. */
final class Relay implements IpcListener.Task {
    private final SocketChannel client;
    private final Selector selector;
    private final Wire wire;
    private final Function<byte[], ZMQ.Socket> connectAs;

    /** Null until the client has given its identity. */
    private ZMQ.@Nullable Socket standIn;

    /** A command may not stand between the frames of a message. */
    private boolean midMessage;

    Relay(SocketChannel client, SocketType served, Function<byte[], ZMQ.Socket> connectAs) throws IOException {
        this.client = client;
        this.connectAs = connectAs;
        client.configureBlocking(false);
        selector = Selector.open();
        wire = new Wire(client);
        wire.send(Wire.COMMAND, Zmtp.ready(served));
    }

    @Override
    public boolean step() {
        // A cell may interrupt any thread.
        Thread.interrupted();
        try {
            takeFromClient();
            boolean drained = takeFromSocket();
            boolean written = wire.flush();
            if (drained || !written) {
                await(written);
            }
            return true;
        } catch (ZMQException e) {
            if (e.getErrorCode() != ZMQ.Error.EINTR.getCode()) {
                throw e;
            }
            return true;
        } catch (IOException leftOrSpokeNoZmtp) {
            close();
            return false;
        }
    }

    private void takeFromClient() throws IOException {
        for (byte[] frame = wire.peek(); frame != null; frame = wire.peek()) {
            if (standIn == null) {
                standIn = connectAs.apply(Zmtp.identity(frame));
            } else if (!wire.has(Wire.COMMAND)) {
                standIn.send(frame, wire.has(Wire.MORE) ? ZMQ.SNDMORE : 0);
            } else if (Zmtp.isPing(frame) && wire.canSend() && !midMessage) {
                // Otherwise output is under way, which shows life as well.
                wire.send(Wire.COMMAND, Zmtp.pong(frame));
            }
            wire.consume();
        }
    }

    /** Returns whether it has no more. */
    private boolean takeFromSocket() {
        while (standIn != null && wire.canSend()) {
            byte[] frame = standIn.recv(ZMQ.DONTWAIT);
            if (frame == null) {
                return true;
            }
            midMessage = standIn.hasReceiveMore();
            wire.send(midMessage ? Wire.MORE : 0, frame);
        }
        return standIn == null;
    }

    /** While the client is slow to read, what is for it waits in the socket. */
    private void await(boolean written) throws IOException {
        client.register(selector, SelectionKey.OP_READ | (written ? 0 : SelectionKey.OP_WRITE));
        if (standIn != null) {
            standIn.getFD().register(selector, written ? SelectionKey.OP_READ : 0);
        }
        selector.select();
        selector.selectedKeys().clear();
    }

    private void close() {
        try (client) {
            selector.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (standIn != null) {
                standIn.close();
            }
        }
    }
}
