package org.esimdesk.cases.mitigation;

import java.util.List;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** What can be asked of a case about mitigation (resolves 4.2), with its orders to a terminal's NCMC (resolves 5.2). */
public sealed interface MitigationCommand {
    /** @param route brings in the operator that must confirm the order, if it is not a party */
    record StartMeasure(
            MeasureKind kind, String text, List<Party> jointWith, Measure.@Nullable Order order, Route route)
            implements MitigationCommand {}

    record JoinMeasure(
            @Nullable String measure, @Prose @Nullable String text) implements MitigationCommand {}

    record CompleteMeasure(String measure, @Prose String text) implements MitigationCommand {}

    record AbandonMeasure(String measure, @Prose String text) implements MitigationCommand {}

    record ConfirmOrder(
            @Nullable String measure, @Prose @Nullable String text) implements MitigationCommand {}

    record DeclineOrder(@Nullable String measure, @Prose String text) implements MitigationCommand {}

    /** @param measure all of the party's holds in the case if left out */
    record EnableTransmission(
            @Nullable String measure, @Prose @Nullable String text)
            implements MitigationCommand, CaseGateway.AlwaysPossible {}
}
