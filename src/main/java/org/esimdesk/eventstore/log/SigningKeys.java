package org.esimdesk.eventstore.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import org.esimdesk.eventstore.database.PrivateFiles;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.merkle.VerifierKey;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The installation's signing key. It is in a file, so that whoever can change only the database cannot sign. */
@Component
public class SigningKeys {
    private final Path file;
    private final JdbcClient jdbc;
    private @Nullable SigningKey key;

    public SigningKeys(StoreSettings settings, JdbcClient jdbc) {
        this.file = settings.keyFile();
        this.jdbc = jdbc;
    }

    /** Makes one for a new store. A lost key is never replaced: the new one could vouch for anything. */
    public synchronized SigningKey signing() {
        try {
            if (key == null && Files.exists(file)) {
                key = SigningKey.parse(new String(Files.readAllBytes(file), UTF_8))
                        .orElseThrow(this::lost);
            } else if (key == null
                    && !jdbc.sql("SELECT 1 WHERE EXISTS (SELECT 1 FROM log_head) OR EXISTS (SELECT 1 FROM event)")
                            .query()
                            .singleColumn()
                            .isEmpty()) {
                throw lost();
            } else if (key == null) {
                replace(SigningKey.generate(new SecureRandom()));
            }
            return requireNonNull(key);
        } catch (IOException e) {
            throw lost();
        }
    }

    public VerifierKey verifier() {
        return signing().verifier();
    }

    /** For a store that is being made or restored. */
    public synchronized void replace(SigningKey other) throws IOException {
        PrivateFiles.write(file, out -> out.write(other.secret().getBytes(UTF_8)));
        key = other;
    }

    Path file() {
        return file;
    }

    private Refusal lost() {
        return Refusal.conflict("key-lost", file);
    }
}
