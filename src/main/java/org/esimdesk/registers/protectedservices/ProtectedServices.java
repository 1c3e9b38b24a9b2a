package org.esimdesk.registers.protectedservices;

import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.shared.parties.Party;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The two registers, as authorizations, cases and screening use them. Retired entries are included, for the past. */
@Component
public class ProtectedServices {
    private final Store store;

    ProtectedServices(Store store) {
        this.store = store;
    }

    @Bean
    static StreamType<ProtectedService<LicensedBands>, LicensedBandsEvent> licensedBandsStream() {
        return LicensedBandsAggregate.STREAM;
    }

    @Bean
    static StreamType<ProtectedService<FeederLink>, FeederLinkEvent> feederLinkStream() {
        return FeederLinkAggregate.STREAM;
    }

    public List<ProtectedService<LicensedBands>> licensedBy(Party administration, Party reader, Moment moment) {
        return store.states(
                LicensedBandsAggregate.STREAM,
                Condition.where("v.owner = ?", administration).and(Custody.holdingFor(reader)),
                moment);
    }

    public List<ProtectedService<LicensedBands>> licensed(Party reader) {
        return store.states(LicensedBandsAggregate.STREAM, Custody.holdingFor(reader));
    }

    public List<ProtectedService<FeederLink>> qualifyingFeederLinks(Party reader, Moment moment) {
        return store.states(FeederLinkAggregate.STREAM, Custody.holdingFor(reader), moment).stream()
                .filter(station -> station.particulars().qualifies())
                .toList();
    }
}
