package org.esimdesk.shared.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;

/** An installation's public Ed25519 key. Its text is {@code NAME+ID+BASE64}, as transparency logs write it. */
public final class VerifierKey {
    static final byte ED25519 = 1;
    static final int ID_BYTES = 4;

    private static final Pattern TEXT = Pattern.compile("([^\\s+]+)\\+[0-9a-f]{8}\\+(A[A-Za-z0-9+/]{43})");

    private final String name;
    private final byte[] key;

    VerifierKey(String name, byte[] key) {
        this.name = name;
        this.key = key;
    }

    public static Optional<VerifierKey> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] typed = Base64.getDecoder().decode(parts.group(2));
        return Optional.of(new VerifierKey(parts.group(1), Arrays.copyOfRange(typed, 1, typed.length)))
                .filter(key -> key.toString().equals(text));
    }

    /** Also the origin of its log. */
    public String name() {
        return name;
    }

    /** The SHA-256 of the key's 32 bytes, in groups that can be read out on the telephone. */
    public String fingerprint() {
        return Sha256.hex(key).replaceAll("(.{4})(?!$)", "$1 ");
    }

    /** Other keys' signatures are ignored. */
    public boolean signed(SignedNote note) {
        byte[] text = note.text().getBytes(UTF_8);
        return note.signatures().stream()
                .filter(signature -> signature.keyName().equals(name))
                .anyMatch(signature -> verifies(signature.base64(), text));
    }

    byte[] id() {
        MessageDigest digest = Sha256.digest();
        digest.update((name + "\n").getBytes(UTF_8));
        return Arrays.copyOf(digest.digest(typed(key)), ID_BYTES);
    }

    static byte[] typed(byte[] key) {
        return ByteBuffer.allocate(1 + key.length).put(ED25519).put(key).array();
    }

    private boolean verifies(String base64, byte[] text) {
        if (!base64.matches("[A-Za-z0-9+/]{91}=")) {
            return false;
        }
        byte[] signature = Base64.getDecoder().decode(base64);
        // The decoder ignores the last character's spare bits, so two texts could otherwise pass as one signature.
        return Base64.getEncoder().encodeToString(signature).equals(base64)
                && Arrays.equals(id(), Arrays.copyOf(signature, ID_BYTES))
                && Ed25519.verify(signature, ID_BYTES, key, 0, text, 0, text.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VerifierKey that && name.equals(that.name) && Arrays.equals(key, that.key);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(key);
    }

    @Override
    public String toString() {
        return name + "+" + HexFormat.of().formatHex(id()) + "+"
                + Base64.getEncoder().encodeToString(typed(key));
    }
}
