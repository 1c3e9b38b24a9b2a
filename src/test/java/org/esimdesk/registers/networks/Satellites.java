package org.esimdesk.registers.networks;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.networks.NetworkCommand.Register;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Longitude;

/** Networks for the tests that work below the resources. */
public final class Satellites {
    private Satellites() {}

    /** Puts one of the stamp's party in a real store. */
    public static Ref register(Store store, EventMetadata metadata) {
        String id = Ids.next();
        NetworkParticulars particulars = new NetworkParticulars(
                id,
                new Longitude(-1),
                "Nordsat",
                "Control centre",
                LocalDate.parse("2016-04-12"),
                List.of(new Assignment(Band.UPLINK, Assignment.AssignmentStatus.RECORDED)),
                List.of(),
                List.of());
        store.writer().run(() -> store.send(Network.STREAM, id, new Register(id, particulars), metadata));
        return new Ref(id, id);
    }
}
