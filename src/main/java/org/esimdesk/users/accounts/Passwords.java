package org.esimdesk.users.accounts;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Passwords, hashed with Argon2id. Hashing is slow, so it is done before the writer's lock is taken. */
@Component
public class Passwords {

    static final int SHORTEST = 12;
    private static final int FEWEST_DIFFERENT = 5;

    public record PasswordHash(String encoded) {}

    /** 19 MiB, two passes and one lane: the least that OWASP advises. */
    private final PasswordEncoder encoder = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);

    /** Bounds the memory that a crowd of sign-ins can take. */
    private final Semaphore hashing = new Semaphore(2, true);

    private final JdbcClient jdbc;

    Passwords(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public PasswordHash hash(String password) {
        return new PasswordHash(requireNonNull(bounded(() -> encoder.encode(normal(password)))));
    }

    public static void checkStrength(String password) {
        if (password.codePointCount(0, password.length()) < SHORTEST
                || password.codePoints().distinct().count() < FEWEST_DIFFERENT) {
            throw Refusal.invalid("password", "weak-password", SHORTEST, FEWEST_DIFFERENT);
        }
    }

    /** Takes as long for an account that does not exist, so that timing does not tell which do. */
    public boolean matches(String account, String password) {
        Optional<String> stored = stored(account);
        if (stored.isEmpty()) {
            hash(password);
            return false;
        }
        return bounded(() -> encoder.matches(normal(password), stored.get()));
    }

    public boolean exists(String account) {
        return stored(account).isPresent();
    }

    public void remove(String account) {
        jdbc.sql("DELETE FROM password WHERE account = ?").param(account).update();
    }

    void store(String account, PasswordHash hash) {
        remove(account);
        jdbc.sql("INSERT INTO password (account, hash) VALUES (?, ?)")
                .params(account, hash.encoded())
                .update();
    }

    private Optional<String> stored(String account) {
        return jdbc.sql("SELECT hash FROM password WHERE account = ?")
                .param(account)
                .query(String.class)
                .optional();
    }

    /** Keyboards differ in how they compose the same letter. */
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private <T> T bounded(Supplier<T> work) {
        hashing.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            hashing.release();
        }
    }
}
