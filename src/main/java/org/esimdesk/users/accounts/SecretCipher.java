package org.esimdesk.users.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.shared.merkle.Sha256;
import org.springframework.stereotype.Component;

/**
 * Encrypts the one secret that cannot be kept as a hash, an authenticator's key. Its own key is derived from the
 * signing key's file, so a copy of the database alone makes no codes.
 */
@Component
class SecretCipher {

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final SigningKeys keys;

    SecretCipher(SigningKeys keys) {
        this.keys = keys;
    }

    String close(String account, byte[] secret) {
        byte[] nonce = Ids.bytes(NONCE_BYTES);
        byte[] hidden = crypt(Cipher.ENCRYPT_MODE, account, nonce, secret);
        return Base64.getEncoder()
                .encodeToString(ByteBuffer.allocate(nonce.length + hidden.length)
                        .put(nonce)
                        .put(hidden)
                        .array());
    }

    byte[] open(String account, String closed) {
        byte[] bytes = Base64.getDecoder().decode(closed);
        return crypt(
                Cipher.DECRYPT_MODE,
                account,
                Arrays.copyOf(bytes, NONCE_BYTES),
                Arrays.copyOfRange(bytes, NONCE_BYTES, bytes.length));
    }

    private byte[] crypt(int mode, String account, byte[] nonce, byte[] input) {
        byte[] key = HexFormat.of()
                .parseHex(Sha256.hex("authenticator keys " + keys.signing().secret()));
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD(account.getBytes(UTF_8));
            return cipher.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
