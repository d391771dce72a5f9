package ilrlab.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;

/** Starts a kernel from its installed kernelspec, and speaks to it over loopback sockets. */
final class Client implements AutoCloseable {
    record Message(String type, String parentId, JsonElement content) {}

    private static final String KEY = "a test key";

    final Process process;
    final ZMQ.Socket shell;
    final ZMQ.Socket control;
    final ZMQ.Socket stdin;
    final ZMQ.Socket heartbeat;
    private final ZMQ.Socket iopub;
    private final ZContext context = new ZContext();
    private final JsonObject ports =
            Json.object("ip", "127.0.0.1", "transport", "tcp", "key", KEY, "signature_scheme", "hmac-sha256");

    /** {@code wrapper} is a command that is to launch the kernel. */
    Client(Path kernelspec, Path folder, String... wrapper) throws Exception {
        List<ServerSocket> reserved = new ArrayList<>();
        for (String channel : List.of("shell", "control", "iopub", "stdin", "hb")) {
            reserved.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            ports.addProperty(
                    channel + "_port", reserved.get(reserved.size() - 1).getLocalPort());
        }
        for (ServerSocket socket : reserved) {
            socket.close();
        }
        Path file = Files.writeString(folder.resolve("connection.json"), ports.toString());
        ProcessBuilder builder =
                new ProcessBuilder(Json.items(JsonParser.parseString(Files.readString(kernelspec)), "argv").stream()
                        .map(word -> word.getAsString().replace("{connection_file}", file.toString()))
                        .toList());
        builder.command(
                Stream.concat(Stream.of(wrapper), builder.command().stream()).toList());
        builder.environment().put("PATH", "");
        process = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("kernel.log").toFile())
                .start();
        shell = connect(SocketType.DEALER, "shell");
        control = connect(SocketType.DEALER, "control");
        stdin = connect(SocketType.DEALER, "stdin");
        heartbeat = connect(SocketType.REQ, "hb");
        iopub = connect(SocketType.SUB, "iopub");
        iopub.subscribe("");
        // A subscriber misses whatever is published before it has joined.
        iopub.setReceiveTimeOut(200);
        do {
            send(shell, "kernel_info_request", Json.object());
            receive(shell);
        } while (ZMsg.recvMsg(iopub) == null);
        iopub.setReceiveTimeOut(60_000);
    }

    private ZMQ.Socket connect(SocketType type, String channel) {
        ZMQ.Socket socket = context.createSocket(type);
        socket.setReceiveTimeOut(60_000);
        socket.setHandshakeIvl(2000);
        socket.setIdentity("client".getBytes(StandardCharsets.UTF_8));
        socket.connect("tcp://127.0.0.1:" + ports.get(channel + "_port"));
        return socket;
    }

    String send(ZMQ.Socket socket, String type, JsonObject content) throws GeneralSecurityException {
        return send(socket, type, content, KEY);
    }

    String send(ZMQ.Socket socket, String type, JsonObject content, String key) throws GeneralSecurityException {
        String id = UUID.randomUUID().toString();
        String[] parts = {
            Json.object("msg_id", id, "msg_type", type, "session", "test", "version", "5.3")
                    .toString(),
            "{}",
            "{}",
            content.toString()
        };
        sendFrames(socket, parts, key);
        return id;
    }

    void sendFrames(ZMQ.Socket socket, String[] parts) throws GeneralSecurityException {
        sendFrames(socket, parts, KEY);
    }

    private static void sendFrames(ZMQ.Socket socket, String[] parts, String key) throws GeneralSecurityException {
        ZMsg message = ZMsg.newStringMsg("<IDS|MSG>", signature(key, parts));
        Stream.of(parts).forEach(message::add);
        message.send(socket);
    }

    String execute(String code) throws GeneralSecurityException {
        return send(shell, "execute_request", Json.object("code", code));
    }

    Message receive(ZMQ.Socket socket) throws GeneralSecurityException {
        ZMsg message = Objects.requireNonNull(ZMsg.recvMsg(socket), "no message came");
        String[] frames = message.stream()
                .map(frame -> frame.getString(StandardCharsets.UTF_8))
                .dropWhile(frame -> !frame.equals("<IDS|MSG>"))
                .toArray(String[]::new);
        assertThat(frames[1]).isEqualTo(signature(KEY, Arrays.copyOfRange(frames, 2, 6)));
        return new Message(
                Json.text(JsonParser.parseString(frames[2]), "msg_type"),
                Json.text(JsonParser.parseString(frames[3]), "msg_id"),
                JsonParser.parseString(frames[5]));
    }

    /** What is published for a request, up to and with the first message that passes the test. */
    List<Message> publishedUntil(String id, Predicate<Message> last) throws GeneralSecurityException {
        List<Message> messages = new ArrayList<>();
        while (messages.isEmpty() || !last.test(messages.get(messages.size() - 1))) {
            Message message = receive(iopub);
            if (message.parentId().equals(id)) {
                messages.add(message);
            }
        }
        return messages;
    }

    List<Message> published(String id) throws GeneralSecurityException {
        return publishedUntil(
                id, message -> Json.text(message.content(), "execution_state").equals("idle"));
    }

    private static String signature(String key, String[] parts) throws GeneralSecurityException {
        return new HMACGenerator("hmac-sha256", key)
                .calculateSignature(Stream.of(parts)
                        .map(part -> part.getBytes(StandardCharsets.UTF_8))
                        .toArray(byte[][]::new));
    }

    @Override
    public void close() {
        process.destroy();
        context.close();
    }
}
