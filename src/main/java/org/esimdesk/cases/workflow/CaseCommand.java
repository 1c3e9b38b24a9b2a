package org.esimdesk.cases.workflow;

import java.util.List;
import org.esimdesk.cases.model.CaseEvent.ContactNamed;
import org.esimdesk.cases.model.CaseEvent.MailQueued;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Evidence;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What can be asked of a case. Most are also the action's form; the others carry what a register answered. */
public sealed interface CaseCommand {
    record Open(String id, String reference, InterferenceReport report, Route route, ServiceTargets targets)
            implements CaseCommand {}

    record AmendReport(
            InterferenceReport report,
            Route route,
            @Nullable String text) implements CaseCommand {}

    record ChangeTargets(ServiceTargets targets) implements CaseCommand {}

    record RouteAgain(Route route, String text) implements CaseCommand {}

    /** By a network that answers a tracing request, and is not yet a party. */
    record Disclose(Route route, String text) implements CaseCommand {}

    record AddEvidence(Evidence evidence, @Nullable String text) implements CaseCommand {}

    record NoteMail(MailQueued mail) implements CaseCommand {}

    record AddParty(
            Party administration, CaseRole role, @Prose String text) implements CaseCommand {}

    record ReleaseParty(Party administration, @Prose String text) implements CaseCommand {}

    record InformBureau(@Prose String text) implements CaseCommand {}

    record RequestAssistance(@Prose String text) implements CaseCommand {}

    record Acknowledge(@Prose @Nullable String text) implements CaseCommand {}

    record SetContact(ContactNamed contact, List<String> entries) implements CaseCommand {}

    record RequestInformation(String to, @Prose String text) implements CaseCommand {}

    record ProvideInformation(String request, @Prose String text, boolean unable) implements CaseCommand {}

    record Dispute(@Prose String text) implements CaseCommand {}

    record Message(@Prose String text) implements CaseCommand {}

    record Share(FileRef file, @Nullable String text) implements CaseCommand {}

    /** @param route brings in the operator that must confirm the order, if it is not a party */
    record StartMeasure(
            MeasureKind kind, String text, List<Party> jointWith, Measure.@Nullable Order order, Route route)
            implements CaseCommand {}

    record JoinMeasure(
            @Nullable String measure, @Prose @Nullable String text) implements CaseCommand {}

    record CompleteMeasure(String measure, @Prose String text) implements CaseCommand {}

    record AbandonMeasure(String measure, @Prose String text) implements CaseCommand {}

    record ConfirmOrder(
            @Nullable String measure, @Prose @Nullable String text) implements CaseCommand {}

    record DeclineOrder(@Nullable String measure, @Prose String text) implements CaseCommand {}

    /** @param measure all of the party's holds in the case if left out */
    record EnableTransmission(
            @Nullable String measure, @Prose @Nullable String text) implements CaseCommand {}

    record ReportPersisting(@Prose String text) implements CaseCommand {}

    record Close(
            CaseOutcome outcome,
            @Prose String text,
            @Named("case") @Nullable String duplicated) implements CaseCommand, Checked {
        @Override
        public void check() {
            if ((outcome == CaseOutcome.DUPLICATE) != (duplicated != null)) {
                throw Refusal.invalid("case", duplicated == null ? "required" : "only-for-duplicate");
            }
        }
    }

    record Reopen(@Prose String text) implements CaseCommand {}

    record ConfirmRecord(String record, @Prose @Nullable String text) implements CaseCommand {}

    record DisownRecord(String record, @Prose String text) implements CaseCommand {}
}
