package org.esimdesk.cases.closure;

import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What can be asked of a case about verification and closure (resolves 4.2). */
public sealed interface ClosureCommand {
    record ReportPersisting(@Prose String text) implements ClosureCommand {}

    record Close(
            CaseOutcome outcome,
            @Prose String text,
            @Named("case") @Nullable String duplicated) implements ClosureCommand, Checked, CaseGateway.AlwaysPossible {
        @Override
        public void check() {
            if ((outcome == CaseOutcome.DUPLICATE) != (duplicated != null)) {
                throw Refusal.invalid("case", duplicated == null ? "required" : "only-for-duplicate");
            }
        }
    }

    record Reopen(@Prose String text) implements ClosureCommand {}
}
