package org.esimdesk.web.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Gives a POST its effect once. The answer is stored as a receipt under the form's hidden key or the API's {@code
 * Idempotency-Key}, and a repeat is given that.
 */
@Component
public class IdempotencyKeys {

    private static final Duration KEPT_FOR = Duration.ofDays(30);

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    IdempotencyKeys(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    /** Runs the work in one write with its files and its stored response, unless this key has been answered already. */
    public StoredResponse once(
            Actor actor, @Nullable IdempotencyKey key, String path, Submission input, Supplier<StoredResponse> work) {
        String request = fingerprint(path, input.formData().content());
        return writer.write(() -> findOrKeep(actor, key, request, () -> {
            StoredResponse stored = work.get();
            input.keepFiles();
            return stored;
        }));
    }

    /**
     * For work that is too slow for the writer's lock. Only the receipt is written here, so the work must do no harm
     * if a crash or a race makes it run twice. Without a key, nothing is written.
     */
    StoredResponse onceOutsideWrite(
            Actor actor, @Nullable IdempotencyKey key, String path, String content, Supplier<StoredResponse> work) {
        if (key == null) {
            return work.get();
        }
        String request = fingerprint(path, content);
        StoredResponse answer = find(actor, key, request).orElseGet(work);
        return writer.write(() -> findOrKeep(actor, key, request, () -> answer));
    }

    @Scheduled(initialDelay = 1, fixedDelay = 24, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        writer.run(() -> jdbc.sql("DELETE FROM receipt WHERE created_at < ?")
                .param(Sql.value(writer.now().minus(KEPT_FOR)))
                .update());
    }

    private static String fingerprint(String path, String content) {
        return Sha256.hex(path + "?" + content);
    }

    private StoredResponse findOrKeep(
            Actor actor, @Nullable IdempotencyKey key, String request, Supplier<StoredResponse> work) {
        if (key == null) {
            return work.get();
        }
        return find(actor, key, request).orElseGet(() -> {
            StoredResponse stored = work.get();
            keep(actor, key.value(), request, stored);
            return stored;
        });
    }

    private Optional<StoredResponse> find(Actor actor, IdempotencyKey key, String request) {
        return Stream.of(key.asSent(), key.value())
                .distinct()
                .flatMap(spelling -> receipt(actor, spelling, request).stream())
                .findFirst();
    }

    private Optional<StoredResponse> receipt(Actor actor, String key, String request) {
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
