package org.esimdesk.eventstore.lifecycle;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.esimdesk.eventstore.log.EventCodec;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps a release off a store that a later one has written, and says which release the store needs. */
@Component
public class Releases {
    /** The jar's version. Classes that run outside the jar have none. */
    public static final String THIS =
            requireNonNullElse(Releases.class.getPackage().getImplementationVersion(), "unreleased");

    private final JdbcClient jdbc;
    private final EventCodec codec;

    Releases(JdbcClient jdbc, EventCodec codec) {
        this.jdbc = jdbc;
        this.codec = codec;
    }

    /** Migrates, unless the schema is newer than this release's. */
    public static void migrate(Flyway flyway) {
        Arrays.stream(flyway.info().all())
                .filter(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS
                        || migration.getState() == MigrationState.FUTURE_FAILED)
                .findFirst()
                .ifPresent(future -> {
                    JdbcClient jdbc =
                            JdbcClient.create(flyway.getConfiguration().getDataSource());
                    throw tooNew(Phrase.of("store.schema", future.getVersion()), lastRelease(jdbc));
                });
        flyway.migrate();
    }

    public static Refusal tooNew(Phrase unknown, String writtenBy) {
        return writtenBy.equals(THIS)
                ? Refusal.conflict("needs-later-release", unknown, THIS)
                : Refusal.conflict("needs-release", unknown, THIS, writtenBy);
    }

    void checkEvents() {
        for (String type = typeAfter(""); type != null; type = typeAfter(type)) {
            for (String version = versionAfter(type, ""); version != null; version = versionAfter(type, version)) {
                if (!codec.knows(type, version)) {
                    throw tooNew(Phrase.of("store.event-type", type, version), lastRelease(jdbc));
                }
            }
        }
    }

    /** Inside a write. */
    void noteThisRelease() {
        jdbc.sql("UPDATE installation SET last_release = ?").param(THIS).update();
    }

    /** One step in the index for each type, so that a large store opens as fast as a small one. */
    private @Nullable String typeAfter(String type) {
        return jdbc.sql(
                        "SELECT event_type FROM event WHERE event_type >= ? ORDER BY event_type, event_version FETCH FIRST ROW ONLY")
                .param(type + " ")
                .query(String.class)
                .optional()
                .orElse(null);
    }

    private @Nullable String versionAfter(String type, String version) {
        return jdbc.sql(
                        "SELECT event_version FROM event WHERE event_type = ? AND event_version >= ? ORDER BY event_type, event_version FETCH FIRST ROW ONLY")
                .params(type, version + " ")
                .query(String.class)
                .optional()
                .orElse(null);
    }

    private static String lastRelease(JdbcClient jdbc) {
        return jdbc.sql("SELECT last_release FROM installation")
                .query(String.class)
                .optional()
                .orElse(THIS);
    }
}
