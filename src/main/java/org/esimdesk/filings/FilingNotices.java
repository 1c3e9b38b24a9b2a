package org.esimdesk.filings;

import static java.util.Objects.requireNonNull;

import org.esimdesk.fields.Names;
import org.esimdesk.notices.Notice;
import org.esimdesk.notices.Notices;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Reaction;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells each side of a filing when the other has moved. */
@Component
class FilingNotices implements Reaction<Filing> {
    private final Notices notices;

    FilingNotices(Notices notices) {
        this.notices = notices;
    }

    @Override
    public StreamType<Filing, ?> stream() {
        return Filing.STREAM;
    }

    @Override
    public void react(@Nullable Filing before, Filing after, EventMetadata metadata) {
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
                notices.send(
                        notice(Notice.NoticeKind.FINDING, owner, after)
                                .about(Phrase.of("finding." + Names.kebab(requireNonNull(after.finding())))),
                        metadata);
            default -> {}
        }
    }

    private static Notice notice(Notice.NoticeKind kind, Party to, Filing filing) {
        return Notice.of(kind, to, filing.name(), "/filings/" + filing.id());
    }
}
