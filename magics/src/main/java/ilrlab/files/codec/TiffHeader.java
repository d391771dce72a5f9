package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;

/** A TIFF file's byte order, whether it is a BigTIFF, and where its first directory is. */
record TiffHeader(ByteOrder order, boolean big, long first) {
    /** Room for either kind. */
    static final int LENGTH = 16;

    static boolean startsLikeOne(byte[] head) {
        if (head.length < 4 || head[0] != head[1] || (head[0] != 'I' && head[0] != 'M')) {
            return false;
        }
        int magic = ByteBuffer.wrap(head).order(orderOf(head)).getShort(2);
        return magic == TIFF.TIFF_MAGIC || magic == TIFF.BIGTIFF_MAGIC;
    }

    private static ByteOrder orderOf(byte[] head) {
        return head[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    static TiffHeader read(ImageInputStream in) throws IOException {
        byte[] head = bytesAt(in, 0, LENGTH);
        ByteBuffer bytes = ByteBuffer.wrap(head).order(orderOf(head));
        boolean big = bytes.getShort(2) == TIFF.BIGTIFF_MAGIC;
        return new TiffHeader(bytes.order(), big, big ? bytes.getLong(8) : Integer.toUnsignedLong(bytes.getInt(4)));
    }

    /** Allocates nothing unless the file has that many. */
    static byte[] bytesAt(ImageInputStream in, long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > in.length() - offset) {
            throw new EOFException();
        }
        byte[] bytes = new byte[Math.toIntExact(length)];
        in.seek(offset);
        in.readFully(bytes);
        return bytes;
    }

    byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(LENGTH).order(order);
        bytes.putShort((short) (order.equals(ByteOrder.LITTLE_ENDIAN) ? 0x4949 : 0x4d4d));
        bytes.putShort((short) (big ? TIFF.BIGTIFF_MAGIC : TIFF.TIFF_MAGIC));
        if (big) {
            bytes.putShort((short) Long.BYTES).putShort((short) 0);
        }
        return put(bytes, word(), first).array();
    }

    /** The bytes of an offset or a count. */
    int word() {
        return big ? Long.BYTES : Integer.BYTES;
    }

    /** The bytes of the number of entries, with which a directory begins. */
    int lead() {
        return big ? Long.BYTES : Short.BYTES;
    }

    /** The next unsigned number of this many bytes. */
    static long get(ByteBuffer bytes, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get());
            case 2 -> Short.toUnsignedLong(bytes.getShort());
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }

    static ByteBuffer put(ByteBuffer bytes, int size, long number) {
        return switch (size) {
            case 1 -> bytes.put((byte) number);
            case 2 -> bytes.putShort((short) number);
            case 4 -> bytes.putInt((int) number);
            default -> bytes.putLong(number);
        };
    }
}
