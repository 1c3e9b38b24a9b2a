package org.esimdesk.users.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.esimdesk.eventstore.log.EventCodec;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.testing.Portal;
import org.junit.jupiter.api.Test;

class AudienceTest {
    private final Portal portal = Portal.shared();

    @Test
    void everyEventTypeSaysWhoIsTold() {
        assertThat(Audience.declared())
                .containsExactlyInAnyOrderElementsOf(portal.bean(EventCodec.class).names().stream()
                        .filter(name -> name.contains("."))
                        .toList());
    }

    @Test
    void anEventThatIsNotToldInItsOwnWordsGivesAReason() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/main/resources/audiences.csv")))
                .filteredOn(row -> !row.contains(",concerned,"))
                .isNotEmpty()
                .noneMatch(row -> row.endsWith(","));
    }

    @Test
    void aNoticeOfFormatOneIsStillRead() {
        StoredNotice stored = StoredNotice.read("""
            {"kind":"case-closed","to":"LTU","subject":"EST-2026-1","link":"/cases/1","urgent":false}""");

        assertThat(stored.parts())
                .singleElement()
                .extracting(notice -> notice.text(Messages.ENGLISH))
                .isEqualTo("The case is closed: EST-2026-1");
    }
}
