package org.esimdesk.web.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Gives a POST its effect once. A form's one-time key and the API's {@code Idempotency-Key} are the same thing here. */
@Component
public class IdempotencyKeys {

    private static final int LONGEST_KEY = 255;
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    IdempotencyKeys(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    /** Runs the work in one write with its files and its stored response, unless this key has been answered already. */
    public StoredResponse once(
            Actor actor, @Nullable String key, String path, Submission input, Supplier<StoredResponse> work) {
        if (key != null && (key.isEmpty() || key.length() > LONGEST_KEY)) {
            throw Refusal.invalid("Idempotency-Key", "bad-key", LONGEST_KEY);
        }
        String request = Sha256.hex(path + "?" + input.formData().content());
        return writer.write(() -> {
            Optional<StoredResponse> earlier = key == null ? Optional.empty() : find(actor, key, request);
            if (earlier.isPresent()) {
                return earlier.get();
            }
            StoredResponse stored = work.get();
            input.keepFiles();
            if (key != null) {
                keep(actor, key, request, stored);
            }
            return stored;
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 24, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        writer.run(() -> jdbc.sql("DELETE FROM receipt WHERE created_at < ?")
                .param(Sql.value(writer.now().minus(KEPT_FOR)))
                .update());
    }

    private Optional<StoredResponse> find(Actor actor, String key, String request) {
        return jdbc.sql("SELECT * FROM receipt WHERE account = ? AND key_hash = ?")
                .params(actor.account(), Sha256.hex(key))
                .query((row, n) -> {
                    if (!row.getString("request_hash").equals(request)) {
                        throw Refusal.conflict("key-reused");
                    }
                    return new StoredResponse(
                            row.getInt("status"),
                            row.getString("location"),
                            row.getLong("version"),
                            new String(row.getBytes("body"), UTF_8));
                })
                .optional();
    }

    private void keep(Actor actor, String key, String request, StoredResponse stored) {
        jdbc.sql("""
                        INSERT INTO receipt (account, key_hash, request_hash, status, location, version, body, created_at)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(Sql.values(
                        actor.account(),
                        Sha256.hex(key),
                        request,
                        stored.status(),
                        stored.location(),
                        stored.version(),
                        stored.body().getBytes(UTF_8),
                        writer.now()))
                .update();
    }
}
