package org.esimdesk.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreAudit;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.released.Fixture;
import org.esimdesk.testing.Contents;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.PostgresServer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with a release opens, whole, in every later one. */
class ReleasedFormatsTest {
    private static final String EACH_FORMAT = "org.esimdesk.released.Fixture#all";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(EACH_FORMAT)
    void itsStoreOpensAndItsViewsEqualARebuild(Fixture fixture) throws IOException {
        try (Portal portal = Portal.on(fixture.unpackStore(folder.resolve("store")))) {
            fixture.expectWholeIn(portal);

            DataSource database = portal.bean(DataSource.class);
            Map<String, List<List<Object>>> stored = Contents.of(database, ViewTables::isView);
            portal.bean(ViewRebuild.class).run(done -> {});
            assertThat(Contents.of(database, ViewTables::isView)).isEqualTo(stored);
            try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database)) {
                assertThat(StoreAudit.of(
                                        snapshot, portal.bean(SigningKeys.class).verifier(), null, done -> {})
                                .findings()
                                .all())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(EACH_FORMAT)
    void itsBackupIsRestoredIntoPostgresAndStillExtendsItsDossier(Fixture fixture) throws IOException {
        String database = PostgresServer.shared().newDatabase();
        Path node = folder.resolve("node");
        Run.of(new RestoreBackup(), fixture.backup(), database, "--data-dir=" + node)
                .expect(0);

        assertThat(Run.of(new Audit(), "--checkpoint", fixture.dossier(), database, "--data-dir=" + node)
                        .expect(0))
                .contains("intact", "unchanged");
        try (Portal portal = Portal.on(node, database)) {
            fixture.expectWholeIn(portal);
        }
    }

    @ParameterizedTest
    @MethodSource(EACH_FORMAT)
    void itsDossierVerifies(Fixture fixture) {
        assertThat(Run.of(new Verify(), fixture.dossier(), "--key", fixture.key())
                        .expect(0))
                .contains("intact");
    }
}
