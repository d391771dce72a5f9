package ilrlab.ipc;

import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.zeromq.SocketType;

/** The greeting and the commands of ZeroMQ's wire protocol, version 3.0, with the NULL mechanism. */
final class Zmtp {
    static final int GREETING_LENGTH = 64;

    private static final int SIGNATURE_END = 9;
    private static final int VERSION_AT = 10;
    private static final int MECHANISM_AT = 12;
    private static final byte VERSION = 3;
    private static final byte[] MECHANISM = ascii("NULL\0");
    private static final byte[] READY = ascii("\5READY");
    private static final byte[] PING = ascii("\4PING");
    private static final byte[] PONG = ascii("\4PONG");
    private static final byte[] SOCKET_TYPE = ascii("\13Socket-Type");
    private static final int MAX_IDENTITY = 255;

    private Zmtp() {}

    static byte[] greeting() {
        return ByteBuffer.allocate(GREETING_LENGTH)
                .put(0, (byte) 0xff)
                .put(SIGNATURE_END, (byte) 0x7f)
                .put(VERSION_AT, VERSION)
                .put(MECHANISM_AT, MECHANISM)
                .array();
    }

    static void checkGreeting(byte[] greeting) throws ProtocolException {
        if (greeting[0] != (byte) 0xff || greeting[VERSION_AT] < VERSION || !has(greeting, MECHANISM_AT, MECHANISM)) {
            throw new ProtocolException("The client does not speak ZMTP 3 with the NULL mechanism");
        }
    }

    static byte[] ready(SocketType type) {
        byte[] name = ascii(type.name());
        return ByteBuffer.allocate(READY.length + SOCKET_TYPE.length + Integer.BYTES + name.length)
                .put(READY)
                .put(SOCKET_TYPE)
                .putInt(name.length)
                .put(name)
                .array();
    }

    /** What a client calls itself in its READY command; empty if nothing. */
    static byte[] identity(byte[] ready) throws ProtocolException {
        if (!has(ready, 0, READY)) {
            throw new ProtocolException("The client did not begin with READY");
        }
        ByteBuffer properties = ByteBuffer.wrap(ready).position(READY.length);
        while (properties.hasRemaining()) {
            try {
                byte[] name = take(properties, Byte.toUnsignedInt(properties.get()));
                byte[] value = take(properties, properties.getInt());
                if (new String(name, StandardCharsets.US_ASCII).equalsIgnoreCase("Identity")
                        && value.length <= MAX_IDENTITY) {
                    return value;
                }
            } catch (BufferUnderflowException e) {
                throw new ProtocolException("The client's READY is cut short");
            }
        }
        return new byte[0];
    }

    static boolean isPing(byte[] command) {
        return has(command, 0, PING) && command.length >= PING.length + Short.BYTES;
    }

    /** It repeats what follows the ping's time to live. */
    static byte[] pong(byte[] ping) {
        byte[] pong = Arrays.copyOfRange(ping, Short.BYTES, ping.length);
        System.arraycopy(PONG, 0, pong, 0, PONG.length);
        return pong;
    }

    private static byte[] take(ByteBuffer from, int length) {
        if (length < 0 || length > from.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        from.get(bytes);
        return bytes;
    }

    private static boolean has(byte[] bytes, int at, byte[] part) {
        return bytes.length >= at + part.length && Arrays.equals(bytes, at, at + part.length, part, 0, part.length);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
