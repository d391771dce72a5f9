package ilrlab.jupyter;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import ilrlab.display.Json;
import ilrlab.ipc.IpcListener;
import ilrlab.text.InputException;
import ilrlab.text.TextFiles;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;
import zmq.Msg;

/**
 * The five sockets, and the frames on them. basekernel reads the connection file. Its own sockets sleep between
 * polls, end at the first bad message, drop output under load, and die of a full heap.
 */
final class Connection {
    static final String PROTOCOL = "5.3";

    static final byte[] DELIMITER = "<IDS|MSG>".getBytes(StandardCharsets.US_ASCII);
    private static final int SIGNED_FRAMES = 4;
    private static final int LINGER_MILLIS = 1000;
    static final int HANDSHAKE_MILLIS = 3000;
    private static final int SIGNATURES_REMEMBERED = 1 << 16;

    private final ZContext context = new ZContext();
    private final ZMQ.Socket heartbeat;
    private final ZMQ.Socket iopub;
    private final ZMQ.Socket stdin;
    private final ZMQ.Socket control;
    private final ZMQ.Socket shell;
    private final Signer signer;
    private final String sessionId = UUID.randomUUID().toString();

    private final Set<String> signaturesSeen = new LinkedHashSet<>();

    private Connection(KernelConnectionProperties properties) throws GeneralSecurityException {
        signer = new Signer(properties.getSignatureScheme(), properties.getKey());
        context.setThreadFactor((loop, name) -> Lifelines.thread(name, () -> {
            loop.run();
            return false;
        }));
        heartbeat = bind(SocketType.REP, properties, properties.getHbPort());
        iopub = bind(SocketType.PUB, properties, properties.getIopubPort());
        stdin = bind(SocketType.ROUTER, properties, properties.getStdinPort());
        control = bind(SocketType.ROUTER, properties, properties.getControlPort());
        shell = bind(SocketType.ROUTER, properties, properties.getShellPort());
    }

    static Connection open(Path file) {
        try {
            KernelConnectionProperties properties = KernelConnectionProperties.parse(TextFiles.read(file));
            if (properties == null || properties.getIp() == null || properties.getShellPort() == 0) {
                throw new InputException(file + " is not a Jupyter connection file.");
            }
            if (!"tcp".equals(properties.getTransport()) && !"ipc".equals(properties.getTransport())) {
                throw new InputException(file + " asks for the transport '" + properties.getTransport()
                        + "'; this kernel speaks tcp and ipc.");
            }
            return new Connection(properties);
        } catch (JsonParseException | GeneralSecurityException | ZMQException e) {
            throw new InputException("Cannot connect as " + file + " says: " + e.getMessage(), e);
        }
    }

    private ZMQ.Socket bind(SocketType type, KernelConnectionProperties properties, int port) {
        ZMQ.Socket socket = context.createSocket(type);
        socket.setSndHWM(0);
        socket.setLinger(LINGER_MILLIS);
        String ip = properties.getIp();
        if (properties.getTransport().equals("ipc")) {
            IpcListener.bind(
                    context,
                    socket,
                    ip + "-" + port,
                    task -> Lifelines.thread("ilr-ipc", task::step).start());
            return socket;
        }
        String address = "tcp://" + ((ip.contains(":") && !ip.startsWith("[")) ? "[" + ip + "]" : ip) + ":" + port;
        // JeroMQ now and then stalls in a handshake. The client connects again once this side gives up.
        socket.setHandshakeIvl(HANDSHAKE_MILLIS);
        socket.setIPv6(address.contains("["));
        socket.bind(address);
        return socket;
    }

    ZMQ.Socket shell() {
        return shell;
    }

    ZMQ.Socket control() {
        return control;
    }

    ZMQ.Socket stdin() {
        return stdin;
    }

    void echoHeartbeat() {
        heartbeat.send(heartbeat.recv());
    }

    /** The next valid message, or empty if none comes in time; -1 waits for ever. Any other message is dropped. */
    Optional<Request> receive(ZMQ.Socket socket, int timeoutMillis) {
        socket.setReceiveTimeOut(timeoutMillis);
        for (byte[] first = socket.recv(); first != null; first = socket.recv()) {
            List<byte[]> frames = new ArrayList<>(List.of(first));
            while (socket.hasReceiveMore()) {
                frames.add(socket.recv());
            }
            Optional<Request> request = decode(frames);
            if (request.isPresent()) {
                return request;
            }
        }
        return Optional.empty();
    }

    /** Whether a message is waiting. */
    static boolean hasMail(ZMQ.Socket socket) {
        return (socket.getEvents() & ZMQ.Poller.POLLIN) != 0;
    }

    private Optional<Request> decode(List<byte[]> frames) {
        List<byte[]> identities = frames.stream()
                .takeWhile(frame -> !Arrays.equals(frame, DELIMITER))
                .toList();
        int body = identities.size() + 2;
        if (frames.size() < body + SIGNED_FRAMES) {
            return Optional.empty();
        }
        byte[][] signed = frames.subList(body, body + SIGNED_FRAMES).toArray(byte[][]::new);
        byte[] expected = signer.sign(signed);
        if (expected.length > 0 && (!MessageDigest.isEqual(expected, frames.get(body - 1)) || isReplay(expected))) {
            return Optional.empty();
        }
        try {
            return (parse(signed[0]) instanceof JsonObject header
                            && parse(signed[1]).isJsonObject()
                            && parse(signed[2]) instanceof JsonObject metadata
                            && parse(signed[3]) instanceof JsonObject content)
                    ? Optional.of(new Request(identities, header, metadata, content))
                            .filter(Request::isWellFormed)
                    : Optional.empty();
        } catch (JsonParseException malformed) {
            return Optional.empty();
        }
    }

    private synchronized boolean isReplay(byte[] signature) {
        if (signaturesSeen.size() > SIGNATURES_REMEMBERED) {
            signaturesSeen.remove(signaturesSeen.iterator().next());
        }
        return !signaturesSeen.add(new String(signature, StandardCharsets.US_ASCII));
    }

    /** Sends an input request to the client that sent the parent. */
    void ask(Request parent, JsonObject content) {
        send(stdin, parent.identities(), parent, "input_request", new JsonObject(), content);
    }

    void reply(ZMQ.Socket socket, Request request, JsonObject content) {
        send(
                socket,
                request.identities(),
                request,
                request.type().replace("_request", "_reply"),
                new JsonObject(),
                content);
    }

    void publish(Request parent, String type, JsonObject metadata, JsonObject content) {
        send(iopub, List.of(type.getBytes(StandardCharsets.US_ASCII)), parent, type, metadata, content);
    }

    private void send(
            ZMQ.Socket socket,
            List<byte[]> prefix,
            Request parent,
            String type,
            JsonObject metadata,
            JsonObject content) {
        JsonObject header = Json.object(
                "msg_id",
                UUID.randomUUID(),
                "session",
                sessionId,
                "username",
                "kernel",
                "date",
                Instant.now().truncatedTo(ChronoUnit.MICROS),
                "msg_type",
                type,
                "version",
                PROTOCOL);
        byte[][] signed = Stream.of(header, parent.header(), metadata, content)
                .map(json -> json.toString().getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
        List<byte[]> frames = new ArrayList<>(prefix);
        frames.add(DELIMITER);
        frames.add(signer.sign(signed));
        frames.addAll(List.of(signed));
        // Made beforehand, so that a full heap cannot leave half a message on the socket.
        Msg[] parts = frames.stream().map(Msg::new).toArray(Msg[]::new);
        for (int k = 0; k < parts.length; k++) {
            socket.sendMsg(parts[k], k < parts.length - 1 ? ZMQ.SNDMORE : 0);
        }
    }

    private static JsonElement parse(byte[] frame) {
        JsonReader reader = new JsonReader(new StringReader(new String(frame, StandardCharsets.UTF_8)));
        reader.setStrictness(Strictness.STRICT);
        return JsonParser.parseReader(reader);
    }
}
