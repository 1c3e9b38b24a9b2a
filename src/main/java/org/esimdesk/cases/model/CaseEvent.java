package org.esimdesk.cases.model;

import java.util.List;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen in a case. Every party may see all of it, so notes, private files and links are elsewhere. */
public sealed interface CaseEvent {
    record Reported(
            @Internal String reference,
            InterferenceReport complaint,
            @Internal ServiceTargets targets) implements CaseEvent {}

    record Amended(
            InterferenceReport complaint, @Prose @Nullable String text) implements CaseEvent {}

    record TargetsChanged(ServiceTargets targets) implements CaseEvent {}

    record SourceIdentified(
            SuspectedSource source, @Prose @Nullable String text) implements CaseEvent {}

    /** A party that routing brought in. */
    record Addressed(Party party, CaseRole role, RoutingReason ground) implements CaseEvent {}

    record EntriesShared(@Internal List<String> entries) implements CaseEvent {}

    record PartyAdded(Party party, CaseRole role, @Prose String text) implements CaseEvent {}

    /** Routing, or another party, would bring back one that was released. Only the affected administration can. */
    record ReturnProposed(
            Party party, CaseRole role, @Prose @Nullable String text) implements CaseEvent {}

    record PartyReleased(Party party, @Prose String text) implements CaseEvent {}

    record BureauInformed(@Prose String text) implements CaseEvent {}

    record AssistanceRequested(@Prose String text) implements CaseEvent {}

    record Acknowledged(@Prose @Nullable String text) implements CaseEvent {}

    record ContactNamed(
            Ref contactPoint,
            String email,
            String telephone,
            @Prose @Nullable String text) implements CaseEvent {}

    record InformationRequested(
            String request, Party to, @Prose String text) implements CaseEvent {}

    record InformationProvided(
            String request, boolean unable, @Prose String text) implements CaseEvent {}

    record Disputed(@Prose String text) implements CaseEvent {}

    record MessageSent(@Prose String text) implements CaseEvent {}

    /** The report was put in the outbox for a party that has no accounts. */
    record MailQueued(
            Party to,
            List<String> addresses,
            @Prose @Nullable String text) implements CaseEvent {}

    record Attached(FileRef file, @Prose @Nullable String text) implements CaseEvent {}

    record EvidenceAdded(
            @Inline Evidence evidence, @Prose @Nullable String text) implements CaseEvent {}

    /** @param order present if it put a hold on a terminal and sent its NCMC an order */
    record MeasureTaken(
            String measure, MeasureKind kind, @Prose String text, List<Party> jointWith, Measure.@Nullable Order order)
            implements CaseEvent {}

    record MeasureJoined(String measure, @Prose @Nullable String text) implements CaseEvent {}

    record MeasureCompleted(String measure, @Prose String text) implements CaseEvent {}

    record MeasureAbandoned(String measure, @Prose String text) implements CaseEvent {}

    /** Abandoned by another act: a closure, a release, or the lifting of its hold. */
    record MeasureDropped(String measure) implements CaseEvent {}

    record OrderConfirmed(String measure, @Prose @Nullable String text) implements CaseEvent {}

    record OrderDeclined(String measure, @Prose String text) implements CaseEvent {}

    record HoldLifted(String measure, @Prose @Nullable String text) implements CaseEvent {}

    record PersistenceReported(@Prose String text) implements CaseEvent {}

    /** The case that a duplicate repeats is a link, since not every party may see it. */
    record Closed(CaseOutcome outcome, @Prose String text) implements CaseEvent {}

    record Reopened(@Prose String text) implements CaseEvent {}

    record RecordReviewed(
            String record, Review review, @Prose @Nullable String text) implements CaseEvent {}
}
