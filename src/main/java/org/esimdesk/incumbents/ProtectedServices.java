package org.esimdesk.incumbents;

import java.util.List;
import org.esimdesk.parties.Party;
import org.esimdesk.registers.Custody;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Moment;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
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
