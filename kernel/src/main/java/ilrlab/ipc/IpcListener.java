package ilrlab.ipc;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;

/** Lets clients reach a JeroMQ socket through a socket file. */
public final class IpcListener {
    /** For a shortage of file descriptors to pass. */
    private static final long PAUSE_NANOS = 100_000_000;

    /** Work for a thread of its own. It may be taken up again after an {@link OutOfMemoryError}. */
    public interface Task {
        /** Returns whether there is more to do. */
        boolean step();
    }

    private final String endpoint = "inproc://" + UUID.randomUUID();
    private final ZContext context;
    private final SocketType type;
    private final ServerSocketChannel server;
    private final Consumer<Task> threads;

    private IpcListener(ZContext context, SocketType type, ServerSocketChannel server, Consumer<Task> threads) {
        this.context = context;
        this.type = type;
        this.server = server;
        this.threads = threads;
    }

    /** Binds a ROUTER, REP or PUB socket of the context. {@code threads} starts a thread for each task. */
    public static void bind(ZContext context, ZMQ.Socket socket, String path, Consumer<Task> threads) {
        IpcListener listener = new IpcListener(context, socket.getSocketType(), SocketFile.listen(path), threads);
        if (listener.type == SocketType.ROUTER) {
            // A client may be back under its old identity before the socket has seen it leave.
            socket.setRouterHandover(true);
        }
        socket.bind(listener.endpoint);
        threads.accept(listener::acceptOne);
    }

    private boolean acceptOne() {
        // A cell may interrupt any thread, which would close a channel that blocks.
        Thread.interrupted();
        try (Selector selector = Selector.open()) {
            server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
            selector.select();
            SocketChannel client = server.accept();
            if (client != null) {
                threads.accept(new Relay(client, type, this::standIn));
            }
        } catch (IOException e) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return true;
    }

    /** A peer that passes every frame as it is, so that routing and subscriptions remain JeroMQ's. */
    private ZMQ.Socket standIn(byte[] identity) {
        ZMQ.Socket peer = context.createSocket(type == SocketType.PUB ? SocketType.XSUB : SocketType.DEALER);
        peer.setHWM(0);
        if (identity.length > 0) {
            peer.setIdentity(identity);
        }
        peer.connect(endpoint);
        return peer;
    }
}
