package org.esimdesk.users.totp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.esimdesk.shared.parsing.TypedText;

/** RFC 6238 with the only parameters that every app supports: SHA-1, six digits, 30 seconds. */
public final class Totp {

    public static final int KEY_BYTES = 20;

    private static final int STEP_SECONDS = 30;

    private final byte[] key;

    public Totp(byte[] key) {
        this.key = key.clone();
    }

    public String codeAt(Instant time) {
        return code(step(time));
    }

    /** The step whose code this is. The one before and the one after count too, for slow typing and a wrong clock. */
    public OptionalLong stepOf(String typed, Instant now) {
        byte[] digits = TypedText.identifierKey(typed).getBytes(UTF_8);
        return LongStream.rangeClosed(step(now) - 1, step(now) + 1)
                .filter(step -> MessageDigest.isEqual(code(step).getBytes(UTF_8), digits))
                .max();
    }

    /** The key for typing into an app, in groups of four. */
    public String keyText() {
        return Base32.toBase32String(key).replaceAll(".{4}(?!$)", "$0 ");
    }

    /** The key for scanning, with the names under which the app lists it. */
    public String uri(String service, String username) {
        return "otpauth://totp/%s:%s?secret=%s&issuer=%s"
                .formatted(escaped(service), escaped(username), Base32.toBase32String(key), escaped(service));
    }

    private static String escaped(String name) {
        return URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    private static long step(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), STEP_SECONDS);
    }

    private String code(long step) {
        try {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            byte[] hash =
                    mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
            int truncated = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 0xf) & Integer.MAX_VALUE;
            return String.format(Locale.ROOT, "%06d", truncated % 1_000_000);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
