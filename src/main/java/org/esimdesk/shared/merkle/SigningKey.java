package org.esimdesk.shared.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** An installation's private Ed25519 key. Bouncy Castle signs several times faster than the JDK, and every command signs. */
public final class SigningKey {
    private static final Pattern TEXT =
            Pattern.compile("PRIVATE\\+KEY\\+([^\\s+]+)\\+[0-9a-f]{8}\\+(A[A-Za-z0-9+/]{43})");

    private final byte[] seed;
    private final byte[] publicKey = new byte[Ed25519.PUBLIC_KEY_SIZE];
    private final VerifierKey verifier;

    private SigningKey(String name, byte[] seed) {
        this.seed = seed;
        Ed25519.generatePublicKey(seed, 0, publicKey, 0);
        this.verifier = new VerifierKey(name, publicKey);
    }

    /** Its name is random, since a portal's address can change and its log's origin must not. */
    public static SigningKey generate(SecureRandom random) {
        byte[] seed = new byte[Ed25519.SECRET_KEY_SIZE];
        random.nextBytes(seed);
        return new SigningKey("esim-desk/" + HexFormat.of().toHexDigits(random.nextLong()), seed);
    }

    public static Optional<SigningKey> parse(String secret) {
        Matcher parts = TEXT.matcher(secret.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] typed = Base64.getDecoder().decode(parts.group(2));
        return Optional.of(new SigningKey(parts.group(1), Arrays.copyOfRange(typed, 1, typed.length)))
                .filter(key -> key.secret().strip().equals(secret.strip()));
    }

    /** The text of its file. */
    public String secret() {
        return "PRIVATE+KEY+%s+%s+%s\n"
                .formatted(
                        verifier.name(),
                        HexFormat.of().formatHex(verifier.id()),
                        Base64.getEncoder().encodeToString(VerifierKey.typed(seed)));
    }

    public VerifierKey verifier() {
        return verifier;
    }

    public SignedNote sign(String text) {
        byte[] message = text.getBytes(UTF_8);
        byte[] signature = Arrays.copyOf(verifier.id(), VerifierKey.ID_BYTES + Ed25519.SIGNATURE_SIZE);
        Ed25519.sign(seed, 0, publicKey, 0, message, 0, message.length, signature, VerifierKey.ID_BYTES);
        return new SignedNote(
                text,
                List.of(new SignedNote.Signature(
                        verifier.name(), Base64.getEncoder().encodeToString(signature))));
    }
}
