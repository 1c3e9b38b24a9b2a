package org.esimdesk.cases;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseEvent.Amended;
import org.esimdesk.cases.CaseEvent.Attached;
import org.esimdesk.cases.CaseEvent.Disputed;
import org.esimdesk.cases.CaseEvent.EntriesShared;
import org.esimdesk.cases.CaseEvent.EvidenceAdded;
import org.esimdesk.cases.CaseEvent.Reported;
import org.esimdesk.cases.CaseEvent.SourceIdentified;
import org.esimdesk.cases.CaseEvent.TargetsChanged;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Prose;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Party;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * What a case is about, and the papers in it.
 *
 * @param recordedBy the party that entered the report from the affected administration's letter
 * @param entries the recorded register entries that it was routed with
 */
record CaseFile(
        String reference,
        Instant reportedAt,
        @Nullable Party recordedBy,
        Complaint complaint,
        List<Source> sources,
        List<Paper> papers,
        List<Objection> disputes,
        List<Evidence> evidence,
        List<String> entries,
        Targets targets) {
    enum Urgency {
        HARMFUL,
        SAFETY_SERVICE,
        COORDINATION_INCOMPLETE
    }

    /** A shared attachment, or the letter behind a recorded act. */
    record Paper(
            FileRef file,
            Party party,
            Instant addedAt,
            @Prose @Nullable String text) {}

    record Objection(
            Party party,
            @Prose String text,
            Instant raisedAt,
            @Nullable Party recordedBy) {}

    static CaseFile opened(Reported reported, Stamp stamp) {
        return new CaseFile(
                reported.reference(),
                stamp.recordedAt(),
                stamp.recordedForAnother() ? stamp.party() : null,
                reported.complaint(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                reported.targets());
    }

    List<Urgency> urgency() {
        return urgency(complaint, sources);
    }

    static List<Urgency> urgency(Complaint complaint, List<Source> sources) {
        return Arrays.stream(Urgency.values())
                .filter(urgency -> switch (urgency) {
                    case HARMFUL -> complaint.harmful();
                    case SAFETY_SERVICE -> complaint.victim().safetyService();
                    case COORDINATION_INCOMPLETE ->
                        sources.stream().anyMatch(source -> source.uncoordinatedIn(complaint.band()));
                })
                .toList();
    }

    boolean urgent() {
        return !urgency().isEmpty();
    }

    String searchKey() {
        Stream<String> names = sources.stream()
                .flatMap(source -> Stream.of(source.terminal(), source.network()))
                .filter(Objects::nonNull)
                .map(Ref::name);
        return TypedText.searchKey(
                Stream.concat(Stream.of(complaint.title(), reference, TypedText.identifierKey(reference)), names)
                        .collect(Collectors.joining(" ")));
    }

    CaseFile after(Recorded<CaseEvent> recorded) {
        CaseEvent event = recorded.event();
        Stamp stamp = recorded.stamp();
        Party recorder = stamp.recordedForAnother() ? stamp.party() : null;
        return new CaseFile(
                reference,
                reportedAt,
                recordedBy,
                event instanceof Amended amended ? amended.complaint() : complaint,
                event instanceof SourceIdentified identified ? sourcesWith(identified.source()) : sources,
                papersAfter(event, stamp),
                event instanceof Disputed disputed
                        ? Lists.plus(
                                disputes, new Objection(stamp.acting(), disputed.text(), stamp.occurredAt(), recorder))
                        : disputes,
                event instanceof EvidenceAdded added ? Lists.plus(evidence, added.evidence()) : evidence,
                event instanceof EntriesShared shared ? Lists.union(entries, shared.entries()) : entries,
                event instanceof TargetsChanged changed ? changed.targets() : targets);
    }

    private List<Source> sourcesWith(Source latest) {
        return Lists.plus(
                sources.stream().filter(source -> !source.sameAs(latest)).toList(), latest);
    }

    private List<Paper> papersAfter(CaseEvent event, Stamp stamp) {
        Stamp.Letter letter = stamp.letter();
        boolean newLetter = letter != null && papers.stream().noneMatch(paper -> paper.file.equals(letter.file()));
        List<Paper> all = newLetter
                ? Lists.plus(papers, new Paper(requireNonNull(letter).file(), stamp.acting(), stamp.recordedAt(), null))
                : papers;
        return event instanceof Attached attached
                ? Lists.plus(all, new Paper(attached.file(), stamp.acting(), stamp.recordedAt(), attached.text()))
                : all;
    }
}
