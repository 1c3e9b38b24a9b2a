package org.esimdesk.shared.merkle;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A SHA-256 hash in the tree. Its text and JSON form is base64. */
public final class Hash {
    public static final int BYTES = 32;

    private static final ThreadLocal<MessageDigest> DIGEST = ThreadLocal.withInitial(Sha256::digest);

    private final byte[] bytes;

    private Hash(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Hash ofEmptyTree() {
        return new Hash(DIGEST.get().digest());
    }

    public static Hash ofLeaf(byte[] leaf) {
        MessageDigest digest = DIGEST.get();
        digest.update((byte) 0);
        return new Hash(digest.digest(leaf));
    }

    public static Hash ofNode(Hash left, Hash right) {
        MessageDigest digest = DIGEST.get();
        digest.update((byte) 1);
        digest.update(left.bytes);
        return new Hash(digest.digest(right.bytes));
    }

    /** @throws IllegalArgumentException if the text is not a hash */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Hash parse(String base64) {
        byte[] bytes = Base64.getDecoder().decode(base64);
        if (bytes.length != BYTES) {
            throw new IllegalArgumentException("A hash has " + BYTES + " bytes");
        }
        return new Hash(bytes);
    }

    /** Hashes that stand end to end. Bytes left over are ignored. */
    public static List<Hash> split(byte[] joined) {
        List<Hash> hashes = new ArrayList<>(joined.length / BYTES);
        for (int at = 0; at + BYTES <= joined.length; at += BYTES) {
            hashes.add(new Hash(Arrays.copyOfRange(joined, at, at + BYTES)));
        }
        return hashes;
    }

    public static byte[] join(List<Hash> hashes) {
        ByteBuffer joined = ByteBuffer.allocate(hashes.size() * BYTES);
        hashes.forEach(hash -> joined.put(hash.bytes));
        return joined.array();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @JsonValue
    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
