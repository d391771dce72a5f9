package ilrlab.session;

import ilrlab.engine.Brake;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Stands in for standard output or error, and passes whole characters to the front end. */
final class CellStream extends OutputStream {
    private final String name;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private byte[] partialCharacter = new byte[0];

    private CellStream(String name) {
        this.name = name;
    }

    static PrintStream named(String name) {
        return new PrintStream(new CellStream(name), true, StandardCharsets.UTF_8) {
            /** Closing a writer around it must not silence the session. */
            @Override
            public void close() {
                flush();
            }
        };
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        Brake.check();
        ByteBuffer input = ByteBuffer.allocate(partialCharacter.length + length)
                .put(partialCharacter)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(input.remaining());
        decoder.decode(input, text, false);
        partialCharacter = new byte[input.remaining()];
        input.get(partialCharacter);
        if (text.flip().hasRemaining()) {
            Cell.write(name, text.toString());
        }
    }
}
