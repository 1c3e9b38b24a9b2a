package org.esimdesk.oversight.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.log.EventRows;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreAudit;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Each test changes its own copy of one store by SQL, as whoever holds the database could. */
class TamperTest {
    private static List<String> script;
    private static SigningKey key;
    private static SignedNote earlier;
    private static SignedNote latest;
    private static long message;
    private static long last;
    private static String attachment;

    private final DataSource copy = new DriverManagerDataSource("jdbc:h2:mem:tampered;DB_CLOSE_DELAY=-1", "sa", "");
    private final JdbcTemplate sql = new JdbcTemplate(copy);

    @BeforeAll
    static void recordACase() {
        try (Portal portal = Portal.fresh()) {
            MerkleLog merkleLog = portal.bean(MerkleLog.class);
            Cast cast = new Cast(portal);
            ApiRecord report = cast.report();
            earlier = merkleLog.checkpoint();
            message = Checkpoint.in(earlier).size();
            report.act(cast.notifying, "message", "text", "It is ours");
            report.act(cast.authorizing, "message", "text", "Noted");
            attachment = report.act(cast.affected, "attach", "file", Samples.file("trace.txt", "-80 dBm"))
                    .text("/attachments/0/file/sha256");
            report.act(cast.notifying, "acknowledge");
            report.act(cast.authorizing, "acknowledge");
            latest = merkleLog.checkpoint();
            last = Checkpoint.in(latest).size() - 1;
            key = portal.bean(SigningKeys.class).signing();
            script = portal.bean(JdbcTemplate.class).queryForList("SCRIPT", String.class);
        }
    }

    @BeforeEach
    void copyTheStore() {
        script.forEach(sql::execute);
    }

    @AfterEach
    void dropTheCopy() {
        sql.execute("SHUTDOWN");
    }

    @Test
    void anUntouchedStoreIsIntactAndExtendsEachOfItsCheckpoints() {
        assertThat(Arrays.asList(null, earlier, latest))
                .allSatisfy(saved -> assertThat(audit(saved)).isEmpty());
        assertThat(sql.queryForObject("SELECT COUNT(DISTINCT salt) FROM event", Long.class))
                .isEqualTo(last + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "payload = STRINGTOUTF8(REPLACE(UTF8TOSTRING(payload), 'is ours', 'is not ours'))",
                "stamp = STRINGTOUTF8(REPLACE(UTF8TOSTRING(stamp), 'LTU', 'LVA'))",
                "account = 'somebody-else'",
                "recorded_at = DATEADD(MICROSECOND, 1, recorded_at)",
                "recorded_at = DATEADD(YEAR, 1, recorded_at)",
                "stamp = STRINGTOUTF8(REPLACE(UTF8TOSTRING(stamp), 'At\":\"2', 'At\":\"1'))",
                "stream = 'another'",
                "sequence_number = 99",
                "stream_type = 'notebook'",
                "event_type = 'case.disputed'",
                "event_version = '0'",
                "salt = X'00'"
            })
    void aChangeToAnyColumnIsOneFindingThatNamesTheEvent(String change) {
        sql.update("UPDATE event SET " + change + " WHERE log_index = ?", message);

        assertThat(audit(null))
                .singleElement()
                .asString()
                .startsWith("Event " + message + " (")
                .endsWith("changed or moved.");
    }

    @Test
    void eventsDeletedFromTheMiddle() {
        sql.update("DELETE FROM event WHERE log_index IN (?, ?)", message, message + 1);

        assertThat(audit(null)).contains("Events %d to %d are missing.".formatted(message, message + 1));
    }

    @Test
    void aCutTail() {
        sql.update("DELETE FROM event WHERE log_index >= ?", last - 1);

        assertThat(audit(null))
                .containsExactly("Events %d to %d have been cut from the end.".formatted(last - 1, last));
    }

    @Test
    void aCutTailUnderAnOldHeadIsCaughtOnlyByALaterCheckpoint() {
        sql.update("DELETE FROM event WHERE log_index >= ?", message);
        sql.update("UPDATE log_head SET checkpoint = ?", earlier.toString());

        assertThat(audit(null)).isEmpty();
        assertThat(audit(latest)).singleElement().asString().contains("sealed " + (last + 1), "only " + message, "cut");
    }

    @Test
    void twoEventsSwapped() {
        sql.update(
                "UPDATE event SET log_index = ? - log_index WHERE log_index IN (?, ?)",
                2 * message + 1,
                message,
                message + 1);

        assertThat(audit(null))
                .anyMatch(found -> found.startsWith("Event " + message + " ("))
                .anyMatch(found -> found.startsWith("Event " + (message + 1) + " ("));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UPDATE file_piece SET content = STRINGTOUTF8('-99 dBm') | has been changed.
            DELETE FROM file_piece                                  | has been changed.
            DELETE FROM stored_file                                 | is missing.
            """)
    void anAttachmentReplacedOrRemoved(String change, String finding) {
        sql.update(change);

        assertThat(audit(null))
                .singleElement()
                .asString()
                .contains(attachment, "event " + (message + 2) + " (case.attached")
                .endsWith(finding);
    }

    @Test
    void everyHashRecomputedWithoutTheKey() {
        Checkpoint forged = rewrite();
        assertThat(audit(null)).containsExactly("The tree does not have the root that was last signed.");

        sql.update(
                "UPDATE log_head SET checkpoint = ?",
                SigningKey.generate(new SecureRandom()).sign(forged.text()).toString());
        assertThat(audit(null)).singleElement().asString().contains("not signed by its key");
    }

    @Test
    void everythingRewrittenAndSignedAgainIsCaughtByACheckpointThatWasKept() {
        sql.update(
                "UPDATE log_head SET checkpoint = ?", key.sign(rewrite().text()).toString());

        assertThat(audit(null)).isEmpty();
        assertThat(audit(earlier)).as("it ends before the change").isEmpty();
        assertThat(audit(latest)).singleElement().asString().contains("first " + (last + 1) + " events", "rewritten");
    }

    private Checkpoint rewrite() {
        sql.update("UPDATE event SET payload = STRINGTOUTF8('{\"text\":\"Not ours\"}') WHERE log_index = ?", message);
        List<Leaf> leaves = new ArrayList<>();
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(copy)) {
            snapshot.scan("event", row -> leaves.add(EventRows.leaf(row)));
        }
        Frontier tree = new Frontier();
        leaves.forEach(leaf -> sql.update(
                "UPDATE event SET hashes = ? WHERE log_index = ?", Hash.join(tree.add(leaf.hash())), leaf.logIndex()));
        return new Checkpoint(key.verifier().name(), tree.size(), tree.root());
    }

    private List<String> audit(@Nullable SignedNote saved) {
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(copy)) {
            return StoreAudit.of(snapshot, key.verifier(), saved, done -> {}).findings().all().stream()
                    .map(finding -> Messages.ENGLISH.say(finding).replaceAll("\\p{Cf}", ""))
                    .toList();
        }
    }
}
