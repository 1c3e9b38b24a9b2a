package org.esimdesk.registers.filings;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.filings.FilingEvent.Amended;
import org.esimdesk.registers.filings.FilingEvent.Drafted;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * The filing of one type of ESIM. Its owner is the notifying administration.
 *
 * @param shared what the Bureau and the network's operator see
 * @param published what everybody sees
 */
record Filing(
        String id,
        Custody custody,
        Ref network,
        FilingParticulars particulars,
        FilingProcedure procedure,
        VisibleVersions shared,
        VisibleVersions published,
        List<PublishedFinding> findings)
        implements RegisterEntry, Indexed {
    static final StreamType<Filing, FilingEvent> STREAM = new StreamType<>("filing", FilingEvent.class, Filing::after);

    /** One for each time that a finding was published. */
    record PublishedFinding(long version, Finding finding, Instant publishedAt, boolean byBureau) {}

    @Override
    public String name() {
        return particulars.name();
    }

    FilingStatus status() {
        return procedure.status();
    }

    Station station() {
        return particulars.station();
    }

    @Nullable
    Finding finding() {
        return procedure.publication() == null ? null : procedure.publication().finding();
    }

    boolean keptBy(Party party) {
        return party.equals(custody.owner()) || party.equals(custody.recordedBy());
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(name() + " " + network.name());
    }

    private static Filing after(@Nullable Filing before, RecordedEvent<FilingEvent> recorded) {
        FilingEvent event = recorded.event();
        if (event instanceof Drafted first) {
            return new Filing(
                    recorded.stream(),
                    Custody.of(first.notifying(), recorded.metadata()),
                    first.network(),
                    first.particulars(),
                    FilingProcedure.DRAFT,
                    VisibleVersions.NONE,
                    VisibleVersions.NONE,
                    List.of());
        }
        Filing was = requireNonNull(before);
        FilingProcedure now = was.procedure.after(event, recorded.metadata());
        boolean settled = now.status() == FilingStatus.PUBLISHED || now.status() == FilingStatus.WITHDRAWN;
        return new Filing(
                was.id,
                was.custody.after(event),
                was.network,
                event instanceof Amended amended ? amended.particulars() : was.particulars,
                now,
                now.commitments() == null || event instanceof Amended
                        ? was.shared
                        : was.shared.upTo(recorded.version()),
                now.isPublic() && settled ? was.published.upTo(recorded.version()) : was.published,
                was.findingsAfter(now, recorded.version()));
    }

    private List<PublishedFinding> findingsAfter(FilingProcedure now, long version) {
        Publication publication = now.publication();
        if (publication == null
                || now.status() != FilingStatus.PUBLISHED
                || (status() == FilingStatus.PUBLISHED && publication.equals(procedure.publication()))) {
            return findings;
        }
        Instant dated = publication.circularDate().atStartOfDay(ZoneOffset.UTC).toInstant();
        return Stream.concat(
                        findings.stream(),
                        Stream.of(new PublishedFinding(version, publication.finding(), dated, now.isPublic())))
                .toList();
    }
}
