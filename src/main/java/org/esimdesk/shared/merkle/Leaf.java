package org.esimdesk.shared.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * One stored event, as the tree covers it.
 *
 * @param version its place in its stream, from 1
 * @param salt random, so that its hash tells nothing to somebody who could guess the rest
 * @param stamp who acted and when, as JSON
 * @param data the event's own fields, as JSON
 */
@SuppressWarnings("ArrayRecordComponent") // passed along by the million, and never compared
public record Leaf(
        long logIndex,
        String streamType,
        String stream,
        long version,
        String type,
        String typeVersion,
        String account,
        Instant recordedAt,
        byte[] salt,
        byte[] stamp,
        byte[] data) {
    private static final byte[] BEFORE_DATA = ",\n\"data\":".getBytes(UTF_8);
    private static final byte[] END = "}\n".getBytes(UTF_8);

    /**
     * The bytes that are hashed: JSON, a field to a line. No value holds a line break, so no byte can pass from one field
     * to another unnoticed. Released logs and dossiers depend on this form, which can therefore never change.
     */
    public byte[] bytes() {
        byte[] head = ("{\"logIndex\":" + logIndex
                        + ",\n\"streamType\":\"" + streamType
                        + "\",\n\"stream\":\"" + stream
                        + "\",\n\"version\":" + version
                        + ",\n\"type\":\"" + type
                        + "\",\n\"typeVersion\":\"" + typeVersion
                        + "\",\n\"account\":\"" + account
                        + "\",\n\"recordedAt\":\"" + recordedAt
                        + "\",\n\"salt\":\"" + Base64.getEncoder().encodeToString(salt)
                        + "\",\n\"stamp\":")
                .getBytes(UTF_8);
        return ByteBuffer.allocate(head.length + stamp.length + BEFORE_DATA.length + data.length + END.length)
                .put(head)
                .put(stamp)
                .put(BEFORE_DATA)
                .put(data)
                .put(END)
                .array();
    }

    public Hash hash() {
        return Hash.ofLeaf(bytes());
    }

    /** The hashes of the files that an event's JSON names. In a user's text the quotes are escaped, and so do not match. */
    public static List<String> filesNamedIn(byte[] json) {
        String marker = "\"sha256\":\"";
        String text = new String(json, StandardCharsets.ISO_8859_1);
        List<String> files = new ArrayList<>(0);
        for (int at = text.indexOf(marker); at >= 0; at = text.indexOf(marker, at + marker.length() + 2 * Hash.BYTES)) {
            int start = at + marker.length();
            files.add(text.substring(start, Math.min(text.length(), start + 2 * Hash.BYTES)));
        }
        return files;
    }
}
