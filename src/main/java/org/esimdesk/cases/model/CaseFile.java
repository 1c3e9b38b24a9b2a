package org.esimdesk.cases.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.cases.model.CaseEvent.Amended;
import org.esimdesk.cases.model.CaseEvent.Attached;
import org.esimdesk.cases.model.CaseEvent.Disputed;
import org.esimdesk.cases.model.CaseEvent.EntriesShared;
import org.esimdesk.cases.model.CaseEvent.EvidenceAdded;
import org.esimdesk.cases.model.CaseEvent.Reported;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.CaseEvent.TargetsChanged;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * The part of a case's state that says what it is about: the report, the suspected sources, and what the parties have put on file.
 *
 * @param recordedBy the party that entered the report from the affected administration's letter
 * @param entries the register entries, recorded by one party for another, that routing used
 */
public record CaseFile(
        String reference,
        Instant reportedAt,
        @Nullable Party recordedBy,
        InterferenceReport report,
        List<SuspectedSource> sources,
        List<Attachment> attachments,
        List<Objection> disputes,
        List<Evidence> evidence,
        List<String> entries,
        ServiceTargets targets) {
    public enum Urgency {
        HARMFUL,
        SAFETY_SERVICE,
        COORDINATION_INCOMPLETE
    }

    /** A shared attachment, or the letter behind a recorded act. */
    public record Attachment(
            FileRef file,
            Party party,
            Instant addedAt,
            @Prose @Nullable String text) {}

    public record Objection(
            Party party,
            @Prose String text,
            Instant raisedAt,
            @Nullable Party recordedBy) {}

    static CaseFile opened(Reported reported, EventMetadata metadata) {
        return new CaseFile(
                reported.reference(),
                metadata.recordedAt(),
                metadata.recordedForAnother() ? metadata.party() : null,
                reported.complaint(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                reported.targets());
    }

    public List<Urgency> urgency() {
        return urgency(report, sources);
    }

    public static List<Urgency> urgency(InterferenceReport report, List<SuspectedSource> sources) {
        return Arrays.stream(Urgency.values())
                .filter(urgency -> switch (urgency) {
                    case HARMFUL -> report.harmful();
                    case SAFETY_SERVICE -> report.victim().safetyService();
                    case COORDINATION_INCOMPLETE ->
                        sources.stream().anyMatch(source -> source.uncoordinatedIn(report.band()));
                })
                .toList();
    }

    public boolean urgent() {
        return !urgency().isEmpty();
    }

    String searchKey() {
        Stream<String> names = sources.stream()
                .flatMap(source -> Stream.of(source.terminal(), source.network()))
                .filter(Objects::nonNull)
                .map(Ref::name);
        return TypedText.searchKey(
                Stream.concat(Stream.of(report.title(), reference, TypedText.identifierKey(reference)), names)
                        .collect(Collectors.joining(" ")));
    }

    CaseFile after(RecordedEvent<CaseEvent> recorded) {
        CaseEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        Party recorder = metadata.recordedForAnother() ? metadata.party() : null;
        return new CaseFile(
                reference,
                reportedAt,
                recordedBy,
                event instanceof Amended amended ? amended.complaint() : report,
                event instanceof SourceIdentified identified ? sourcesWith(identified.source()) : sources,
                papersAfter(event, metadata),
                event instanceof Disputed disputed
                        ? ImmutableLists.plus(
                                disputes,
                                new Objection(metadata.acting(), disputed.text(), metadata.occurredAt(), recorder))
                        : disputes,
                event instanceof EvidenceAdded added ? ImmutableLists.plus(evidence, added.evidence()) : evidence,
                event instanceof EntriesShared shared ? ImmutableLists.union(entries, shared.entries()) : entries,
                event instanceof TargetsChanged changed ? changed.targets() : targets);
    }

    private List<SuspectedSource> sourcesWith(SuspectedSource latest) {
        return ImmutableLists.plus(
                sources.stream().filter(source -> !source.sameAs(latest)).toList(), latest);
    }

    private List<Attachment> papersAfter(CaseEvent event, EventMetadata metadata) {
        EventMetadata.Letter letter = metadata.letter();
        boolean newLetter = letter != null && attachments.stream().noneMatch(paper -> paper.file.equals(letter.file()));
        List<Attachment> all = newLetter
                ? ImmutableLists.plus(
                        attachments,
                        new Attachment(requireNonNull(letter).file(), metadata.acting(), metadata.recordedAt(), null))
                : attachments;
        return event instanceof Attached attached
                ? ImmutableLists.plus(
                        all, new Attachment(attached.file(), metadata.acting(), metadata.recordedAt(), attached.text()))
                : all;
    }
}
