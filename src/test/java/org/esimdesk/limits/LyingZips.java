package org.esimdesk.limits;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.testing.SavedAs;

/** ZIPs whose directories say what no packer would. */
final class LyingZips {
    static final int PACKED_SIZE = 20;
    static final int SIZE = 24;

    private LyingZips() {}

    static byte[] empty(int entries) {
        return SavedAs.zip(
                IntStream.range(0, entries).boxed().collect(Collectors.toMap(String::valueOf, i -> new byte[0])));
    }

    /** Sets one field of every entry in the directory. */
    static byte[] claiming(byte[] zip, int field, int value) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, zip.length - 46)
                .filter(at -> bytes.getInt(at) == 0x02014b50)
                .forEach(at -> bytes.putInt(at + field, value));
        return zip;
    }

    /** A sparse file that begins as a ZIP, and whose last record calls all of it the directory. */
    static Path directoryOf(int bytes, Path file) throws IOException {
        try (RandomAccessFile zip = new RandomAccessFile(file.toFile(), "rw")) {
            zip.writeBytes("PK\3\4");
            zip.seek(bytes);
            zip.write(ByteBuffer.allocate(22)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(0x06054b50)
                    .putShort(10, (short) 1)
                    .putInt(12, bytes)
                    .array());
        }
        return file;
    }
}
