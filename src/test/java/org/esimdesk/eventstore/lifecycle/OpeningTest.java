package org.esimdesk.eventstore.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.eventstore.log.LogTail;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Refusals;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What the portal checks before it takes any request. */
class OpeningTest {
    private static Portal portal;

    private final JdbcTemplate sql = portal.bean(JdbcTemplate.class);

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
        portal.account("EST", Role.OFFICER);
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @ParameterizedTest
    @CsvSource({
        "event_type = 'account.knighted', account.knighted",
        "event_version = '2', version 2",
        "event_version = '10', version 10"
    })
    void anEventFromALaterReleaseIsRefusedAndTheReleaseNamed(String change, String named) {
        assertThat(refusalAfter("UPDATE event SET " + change + " WHERE log_index = 0", this::open))
                .contains(named, "needs release 9.1.0 or later");
    }

    @Test
    void soIsALaterSchema() {
        String migration = """
                INSERT INTO "flyway_schema_history" ("installed_rank", "version", "description", "type", "script", "installed_by", "execution_time", "success")
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 'sa', 1, TRUE)""";
        sql.update(migration);
        sql.update("UPDATE installation SET last_release = '9.1.0'");
        try {
            assertThat(Messages.ENGLISH.say(Refusals.of(() -> Releases.migrate(portal.bean(Flyway.class)))
                            .phrase()))
                    .contains("schema 999", "needs release 9.1.0 or later");
        } finally {
            sql.update("DELETE FROM \"flyway_schema_history\" WHERE \"version\" = '999'");
        }
    }

    @Test
    void aLogThatNoLongerMatchesItsCheckpointIsNeverSignedAgain() {
        assertThat(refusalAfter("DELETE FROM log_head", this::open)).contains("no longer matches");
        assertThat(refusalAfter(
                        "DELETE FROM event WHERE log_index = (SELECT MAX(log_index) FROM event)",
                        () -> new MerkleLog(
                                        portal.bean(JdbcClient.class),
                                        portal.bean(SigningKeys.class),
                                        portal.bean(LogTail.class),
                                        portal.bean(StoreWriter.class))
                                .frontier()))
                .contains("no longer matches");
    }

    @Test
    void aLostKeyIsNeverReplaced(@TempDir Path empty) {
        assertThat(Refusals.code(new SigningKeys(new StoreSettings(empty), portal.bean(JdbcClient.class))::signing))
                .isEqualTo("key-lost");
        assertThat(empty).isEmptyDirectory();
    }

    private void open() {
        portal.bean(StoreOpener.class).prepare(done -> {});
    }

    /** The refusal also rolls the change back. */
    private String refusalAfter(String change, Runnable attempt) {
        return Messages.ENGLISH.say(Refusals.of(
                        () -> portal.bean(StoreWriter.class).run(() -> {
                            sql.update("UPDATE installation SET last_release = '9.1.0'");
                            sql.update(change);
                            attempt.run();
                        }))
                .phrase());
    }
}
