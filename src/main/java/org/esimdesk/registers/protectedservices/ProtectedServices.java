package org.esimdesk.registers.protectedservices;

import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** The registers of licensed bands and of feeder links, as authorizations, cases and screening use them. Retired entries are included, for the past. */
@Component
public class ProtectedServices {
    private final Store store;

    ProtectedServices(Store store) {
        this.store = store;
    }

    public List<ProtectedService<LicensedBands>> licensedBy(Party administration, Party reader, Moment moment) {
        return store.allStates(
                LicensedBands.STREAM,
                Condition.where("v.owner = ?", administration).and(EntryAccess.holdingFor(reader)),
                moment);
    }

    public List<ProtectedService<LicensedBands>> licensed(Party reader) {
        return store.allStates(LicensedBands.STREAM, EntryAccess.holdingFor(reader));
    }

    public List<ProtectedService<FeederLink>> qualifyingFeederLinks(Party reader, Moment moment) {
        return store.allStates(FeederLink.STREAM, EntryAccess.holdingFor(reader), moment).stream()
                .filter(station -> station.particulars().qualifies())
                .toList();
    }
}
