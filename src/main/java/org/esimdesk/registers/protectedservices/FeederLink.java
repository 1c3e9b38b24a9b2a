package org.esimdesk.registers.protectedservices;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Amended;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Listed;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Retired;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/** The feeder-link earth station of a non-geostationary mobile-satellite system, as Annex 2 knows it. */
public record FeederLink(
        String name,
        String system,
        Latitude latitude,
        Longitude longitude,
        @Between(min = 1, max = Limits.LIST) List<Band> ranges,
        LocalDate coordinationDataReceived,
        LocalDate inServiceSince)
        implements ProtectedService.Particulars, Checked {
    static final StreamType<ProtectedService<FeederLink>, FeederLinkEvent> STREAM =
            new StreamType<>("feeder-link", FeederLinkEvent.class, FeederLink::after);

    private static final LocalDate DECIDING_DAY = LocalDate.of(2019, 10, 28);

    @Override
    public void check() {
        for (int i = 0; i < ranges.size(); i++) {
            ranges.get(i).checkWithin(Annex2.BAND, "ranges[" + i + "]", Provision.RESOLVES_1_1_7);
        }
    }

    /** Its coordination data arrived before 28 October 2019, and it was in service on that day (resolves 1.1.7). */
    public boolean qualifies() {
        return coordinationDataReceived.isBefore(DECIDING_DAY) && !inServiceSince.isAfter(DECIDING_DAY);
    }

    private static ProtectedService<FeederLink> after(
            @Nullable ProtectedService<FeederLink> before, RecordedEvent<FeederLinkEvent> recorded) {
        FeederLinkEvent event = recorded.event();
        FeederLink stated = event instanceof Listed listed
                ? listed.particulars()
                : event instanceof Amended amended ? amended.particulars() : null;
        return ProtectedService.after(before, recorded, stated, event instanceof Retired);
    }
}
