package org.esimdesk.registers.terminals;

import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.at;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.networks.Satellites;
import org.esimdesk.registers.terminals.TerminalCommand.Register;
import org.esimdesk.registers.terminals.TerminalEvent.Moved;
import org.esimdesk.registers.terminals.TerminalEvent.Registered;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;

/** Terminals for tests, and what the tests of cases need to know of their holds. */
public final class Ships {
    public static final Ref NETWORK = new Ref("network", "NORDSAT-1");
    public static final Ref OTHER_NETWORK = new Ref("other-network", "NORDSAT-2");

    private Ships() {}

    static TerminalParticulars named(String name) {
        return new TerminalParticulars(
                name, EsimKind.MARITIME, null, NORWAY, new Platform(null, null, null, null, null, null));
    }

    static Given<Terminal, TerminalEvent> registered() {
        return Given.of(Terminal.STREAM).and(NORWAY, new Registered(NORWAY, NETWORK, named("Havbris")));
    }

    public static Terminal onNetwork() {
        return registered().state();
    }

    public static Terminal movedToOtherNetworkAt(Instant when) {
        return registered()
                .and(at(when, NORWAY), new Moved(OTHER_NETWORK, "New contract"))
                .state();
    }

    /** Puts one of Norway's terminals in a real store. */
    public static Ref register(Store store, EventMetadata metadata) {
        String id = Ids.next();
        Ref network = Satellites.register(store, metadata);
        store.writer()
                .run(() ->
                        store.send(Terminal.STREAM, id, new Register(id, NORWAY, network, named("Havbris")), metadata));
        return new Ref(id, "Havbris");
    }

    /** The measures that hold a terminal, and for each whether the NCMC has confirmed it. */
    public static Map<String, Boolean> holdsOn(Store store, Ref terminal) {
        return store.streams().find(Orders.STREAM, Orders.idFor(terminal.id())).stream()
                .flatMap(orders -> orders.state().holds().stream())
                .collect(Collectors.toMap(Orders.Hold::measure, Orders.Hold::confirmed));
    }

    public static boolean orderedToEnable(Store store, Ref terminal) {
        return store.any(
                Orders.STREAM, Condition.where("v.terminal = ? AND v.status = 'enabling-ordered'", terminal.id()));
    }
}
