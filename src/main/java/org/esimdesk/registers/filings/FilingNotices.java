package org.esimdesk.registers.filings;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.springframework.stereotype.Component;

/** Tells each side of a filing when the other has moved. */
@Component
class FilingNotices {
    private final Networks networks;
    private final Notices notices;

    FilingNotices(Networks networks, Notices notices) {
        this.networks = networks;
        this.notices = notices;
    }

    @EventHandler
    void on(FilingEvent event, StateChange<Filing> change) {
        Filing before = change.before();
        Filing after = change.after();
        EventMetadata metadata = change.metadata();
        if (before == null
                || before.status() == after.status()
                || after.custody().holdsForRecorderAlone()) {
            return;
        }
        Party owner = after.custody().owner();
        switch (after.status()) {
            case SUBMITTED ->
                notices.send(
                        notice(Notice.NoticeKind.FILING_SUBMITTED, Party.BUREAU, after)
                                .naming(owner),
                        metadata);
            case RETURNED -> notices.send(notice(Notice.NoticeKind.FILING_RETURNED, owner, after), metadata);
            case PUBLISHED ->
                Stream.of(owner, networks.get(after.network().id()).operator())
                        .forEach(party -> notices.send(
                                notice(Notice.NoticeKind.FINDING, party, after)
                                        .about(Phrase.of("finding." + Names.kebab(requireNonNull(after.finding())))),
                                metadata));
            default -> {}
        }
    }

    private static Notice notice(Notice.NoticeKind kind, Party to, Filing filing) {
        return Notice.of(kind, to, filing.name(), "/filings/" + filing.id());
    }
}
