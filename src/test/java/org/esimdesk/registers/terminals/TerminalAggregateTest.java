package org.esimdesk.registers.terminals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.day;
import static org.esimdesk.testing.Scenario.ID;
import static org.esimdesk.testing.Scenario.by;

import java.util.List;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.terminals.TerminalCommand.Change;
import org.esimdesk.registers.terminals.TerminalCommand.MoveTo;
import org.esimdesk.registers.terminals.TerminalCommand.Register;
import org.esimdesk.registers.terminals.TerminalCommand.Retire;
import org.esimdesk.registers.terminals.TerminalCommand.Switch;
import org.esimdesk.registers.terminals.TerminalEvent.Amended;
import org.esimdesk.registers.terminals.TerminalEvent.Disabled;
import org.esimdesk.registers.terminals.TerminalEvent.Enabled;
import org.esimdesk.registers.terminals.TerminalEvent.Moved;
import org.esimdesk.registers.terminals.TerminalEvent.Registered;
import org.esimdesk.registers.terminals.TerminalEvent.Retired;
import org.esimdesk.registers.terminals.TerminalEvent.Reviewed;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class TerminalAggregateTest {
    private static final String REASON = "The ship was sold.";
    private static final TerminalParticulars HAVBRIS = Ships.named("Havbris");
    private static final TerminalParticulars RENAMED = Ships.named("Havørn");
    private static final List<Record> CHANGES =
            List.of(new Change(RENAMED, REASON), new MoveTo(Ships.OTHER_NETWORK, REASON), new Retire(REASON));

    private final Given<Terminal, TerminalEvent> registered = Ships.registered();

    @Test
    void itsOperatorOrNotifyingAdministrationKeepsIt() {
        for (Party keeper : List.of(OPERATOR, NORWAY)) {
            Given.of(Terminal.STREAM)
                    .when(keeper, new Register(ID, NORWAY, Ships.NETWORK, HAVBRIS))
                    .thenRecorded(new Registered(NORWAY, Ships.NETWORK, HAVBRIS));
            registered.when(keeper, new Change(RENAMED, REASON)).thenRecorded(new Amended(RENAMED, REASON));
            registered
                    .when(keeper, new MoveTo(Ships.OTHER_NETWORK, REASON))
                    .thenRecorded(new Moved(Ships.OTHER_NETWORK, REASON));
            registered.when(keeper, new Retire(REASON)).thenRecorded(new Retired(REASON));
        }
    }

    @Test
    void nobodyElseChangesIt() {
        for (Party other : List.of(GERMANY, BUREAU, Party.operator(GERMANY, "Nordsat"))) {
            CHANGES.forEach(change -> registered.when(other, change).thenRefused(FORBIDDEN, "only-owner"));
        }
    }

    @Test
    void aRetiredOneNoLongerChanges() {
        CHANGES.forEach(change ->
                registered.and(NORWAY, new Retired(REASON)).when(NORWAY, change).thenRefused(CONFLICT, "wrong-status"));
    }

    @Test
    void anAmendmentOrAMoveMustChangeSomething() {
        registered.when(NORWAY, new Change(HAVBRIS, REASON)).thenRefused(INVALID, "nothing-changed");
        registered.when(NORWAY, new MoveTo(Ships.NETWORK, REASON)).thenRefused(INVALID, "nothing-changed");
    }

    @Test
    void confirmedOrdersDisableAndEnableItOnceEach() {
        Given<Terminal, TerminalEvent> disabled = registered.and(OPERATOR, new Disabled());
        registered.when(OPERATOR, new Switch(true)).thenRecorded(new Disabled());
        disabled.when(OPERATOR, new Switch(true)).thenRecorded();
        disabled.when(OPERATOR, new Switch(false)).thenRecorded(new Enabled());
        registered.when(OPERATOR, new Switch(false)).thenRecorded();
    }

    @Test
    void itRemembersOnWhichNetworkItWas() {
        Timeline<Ref> networks = Ships.movedToOtherNetworkAt(day(5)).networks();
        assertThat(networks.at(day(4))).isEqualTo(Ships.NETWORK);
        assertThat(networks.at(day(5))).isEqualTo(Ships.OTHER_NETWORK);
    }

    @Test
    void theNotifyingAdministrationReviewsOneThatWasRecordedForIt() {
        Given<Terminal, TerminalEvent> onRecord = Given.of(Terminal.STREAM)
                .and(by(DENMARK).forParty(NORWAY), new Registered(NORWAY, Ships.NETWORK, HAVBRIS));
        onRecord.when(NORWAY, new EntryAggregate.ConfirmRecord(null))
                .thenRecorded(new Reviewed(Review.CONFIRMED, null));
        onRecord.when(NORWAY, new EntryAggregate.DisownRecord(REASON))
                .thenRecorded(new Reviewed(Review.DISOWNED, REASON));
    }
}
