package org.esimdesk.eventstore.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.IntFunction;

/** A stored file, read with a query for each piece, so that a slow reader holds no connection. */
final class PieceStream extends InputStream {
    private final IntFunction<Optional<byte[]>> pieces;
    private InputStream piece = InputStream.nullInputStream();
    private int next;

    PieceStream(IntFunction<Optional<byte[]>> pieces) {
        this.pieces = pieces;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? piece.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : hasMore() ? piece.read(into, offset, length) : -1;
    }

    private boolean hasMore() throws IOException {
        if (piece.available() == 0) {
            piece = new ByteArrayInputStream(pieces.apply(next++).orElse(new byte[0]));
        }
        return piece.available() > 0;
    }
}
