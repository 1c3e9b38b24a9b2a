package org.esimdesk.cases;

import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;

import java.util.List;
import org.esimdesk.cases.CaseCommand.Close;
import org.esimdesk.cases.CaseEvent.Acknowledged;
import org.esimdesk.cases.CaseEvent.Addressed;
import org.esimdesk.cases.CaseEvent.Closed;
import org.esimdesk.cases.CaseEvent.ContactNamed;
import org.esimdesk.cases.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.CaseEvent.MeasureTaken;
import org.esimdesk.cases.CaseEvent.Reported;
import org.esimdesk.complaint.InterferenceReport;
import org.esimdesk.complaint.SampleReports;
import org.esimdesk.fields.Ref;
import org.esimdesk.networks.Assignment;
import org.esimdesk.parties.Party;
import org.esimdesk.radio.Band;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.testing.Given;

/** One case at each of its stages. Denmark reports a ship's terminal that Germany authorized, on Norway's network. */
final class CaseStory {
    static final String TEXT = "In our own words.";
    static final String REFERENCE = "ACEF-2345";
    static final ServiceTargets TARGETS = new ServiceTargets(2, 2, 7, 7, 7, 1, 14, 14, 7, 1);
    static final Ref TERMINAL = new Ref("terminal", "Havbris");
    static final Ref NETWORK = new Ref("network", "NORDSAT-1");
    static final RoutingReason BY_HAND = RoutingReason.of(RoutingReason.Basis.NAMED_BY_HAND);
    static final Measure.Order ORDER = new Measure.Order(TERMINAL, OPERATOR);
    static final ContactNamed CONTACT =
            new ContactNamed(new Ref("contact", "Duty desk"), "desk@example.org", "+49 30 123456", null);

    private CaseStory() {}

    static SuspectedSource source(Assignment.AssignmentStatus status) {
        return new SuspectedSource(
                TERMINAL,
                EsimKind.MARITIME,
                NETWORK,
                null,
                List.of(new Assignment(Band.UPLINK, status)),
                false,
                List.of());
    }

    static Route routeTo(Party party, CaseRole role) {
        return new Route(null, List.of(new Route.Addressee(party, role, BY_HAND)), List.of());
    }

    static MeasureTaken measure(String id, Party... jointWith) {
        return new MeasureTaken(id, MeasureKind.REDUCE_POWER, TEXT, List.of(jointWith), null);
    }

    static MeasureTaken disabling(String id) {
        return new MeasureTaken(id, MeasureKind.DISABLE_TRANSMISSION, TEXT, List.of(), ORDER);
    }

    static Close close(CaseOutcome outcome) {
        return new Close(outcome, TEXT, null);
    }

    static Given<Case, CaseEvent> unaddressed(InterferenceReport interference) {
        return Given.of(Case.STREAM).and(DENMARK, new Reported(REFERENCE, interference, TARGETS));
    }

    static Given<Case, CaseEvent> addressed(Given<Case, CaseEvent> report) {
        return report.and(DENMARK, new Addressed(NORWAY, CaseRole.NOTIFYING, BY_HAND))
                .and(DENMARK, new Addressed(OPERATOR, CaseRole.OPERATOR, BY_HAND))
                .and(DENMARK, new Addressed(GERMANY, CaseRole.AUTHORIZING, BY_HAND));
    }

    static Given<Case, CaseEvent> reported() {
        return addressed(unaddressed(SampleReports.plain()));
    }

    static Given<Case, CaseEvent> cooperating() {
        return reported()
                .and(NORWAY, new Acknowledged(null))
                .and(GERMANY, new Acknowledged(null))
                .and(GERMANY, CONTACT);
    }

    /** Germany's measure M1 is open. */
    static Given<Case, CaseEvent> mitigating() {
        return cooperating().and(GERMANY, measure("M1"));
    }

    /** Germany's measure M1 holds the terminal, and waits for the operator. */
    static Given<Case, CaseEvent> ordered() {
        return cooperating().and(GERMANY, disabling("M1"));
    }

    static Given<Case, CaseEvent> verifying() {
        return mitigating().and(GERMANY, new MeasureCompleted("M1", TEXT));
    }

    static Given<Case, CaseEvent> closed() {
        return verifying().and(DENMARK, new Closed(CaseOutcome.ELIMINATED, TEXT));
    }
}
