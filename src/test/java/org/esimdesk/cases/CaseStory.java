package org.esimdesk.cases;

import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;

import java.util.List;
import org.esimdesk.cases.closure.ClosureCommand.Close;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.ContactNamed;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.Reported;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.RoutingReason;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;

/** One case at each of its stages. Denmark reports a ship's terminal that Germany authorized, on Norway's network. */
public final class CaseStory {
    public static final String TEXT = "In our own words.";
    public static final String REFERENCE = "ACEF-2345";
    public static final ServiceTargets TARGETS = new ServiceTargets(2, 2, 7, 7, 7, 1, 14, 14, 7, 1);
    public static final Ref TERMINAL = new Ref("terminal", "Havbris");
    public static final Ref NETWORK = new Ref("network", "NORDSAT-1");
    public static final RoutingReason BY_HAND = RoutingReason.of(RoutingReason.Basis.NAMED_BY_HAND);
    public static final Measure.Order ORDER = new Measure.Order(TERMINAL, OPERATOR);
    public static final ContactNamed CONTACT =
            new ContactNamed(new Ref("contact", "Duty desk"), "desk@example.org", "+49 30 123456", null);

    private CaseStory() {}

    public static SuspectedSource source(Assignment.AssignmentStatus status) {
        return new SuspectedSource(
                TERMINAL,
                EsimKind.MARITIME,
                NETWORK,
                null,
                List.of(new Assignment(Band.UPLINK, status)),
                false,
                List.of());
    }

    public static Route routeTo(Party party, CaseRole role) {
        return new Route(null, List.of(new Route.Addressee(party, role, BY_HAND)), List.of());
    }

    public static MeasureTaken measure(String id, Party... jointWith) {
        return new MeasureTaken(id, MeasureKind.REDUCE_POWER, TEXT, List.of(jointWith), null);
    }

    public static MeasureTaken disabling(String id) {
        return new MeasureTaken(id, MeasureKind.DISABLE_TRANSMISSION, TEXT, List.of(), ORDER);
    }

    public static Close close(CaseOutcome outcome) {
        return new Close(outcome, TEXT, null);
    }

    public static Given<Case, CaseEvent> unaddressed(InterferenceReport interference) {
        return Given.of(Case.STREAM).and(DENMARK, new Reported(REFERENCE, interference, TARGETS));
    }

    public static Given<Case, CaseEvent> addressed(Given<Case, CaseEvent> report) {
        return report.and(DENMARK, new Addressed(NORWAY, CaseRole.NOTIFYING, BY_HAND))
                .and(DENMARK, new Addressed(OPERATOR, CaseRole.OPERATOR, BY_HAND))
                .and(DENMARK, new Addressed(GERMANY, CaseRole.AUTHORIZING, BY_HAND));
    }

    public static Given<Case, CaseEvent> reported() {
        return addressed(unaddressed(SampleReports.plain()));
    }

    public static Given<Case, CaseEvent> cooperating() {
        return reported()
                .and(NORWAY, new Acknowledged(null))
                .and(GERMANY, new Acknowledged(null))
                .and(GERMANY, CONTACT);
    }

    /** Germany's measure M1 is open. */
    public static Given<Case, CaseEvent> mitigating() {
        return cooperating().and(GERMANY, measure("M1"));
    }

    /** Germany's measure M1 holds the terminal, and waits for the operator. */
    public static Given<Case, CaseEvent> ordered() {
        return cooperating().and(GERMANY, disabling("M1"));
    }

    public static Given<Case, CaseEvent> verifying() {
        return mitigating().and(GERMANY, new MeasureCompleted("M1", TEXT));
    }

    public static Given<Case, CaseEvent> closed() {
        return verifying().and(DENMARK, new Closed(CaseOutcome.ELIMINATED, TEXT));
    }
}
