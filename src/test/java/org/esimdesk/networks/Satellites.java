package org.esimdesk.networks;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.fields.Ref;
import org.esimdesk.geo.Longitude;
import org.esimdesk.networks.NetworkCommand.Register;
import org.esimdesk.radio.Band;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Store;

/** Networks for the tests that work below the desks. */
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
