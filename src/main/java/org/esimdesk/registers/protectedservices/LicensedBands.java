package org.esimdesk.registers.protectedservices;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Amended;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Listed;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Retired;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * Bands in which an administration has licensed terrestrial services. Over its territory, an aircraft needs its
 * agreement to use them (Annex 3 §3.3).
 *
 * @param licensedFrom always, if left out
 */
public record LicensedBands(
        String name,
        TerrestrialService service,
        @Between(min = 1, max = Limits.LIST) List<Band> ranges,
        @Nullable LocalDate licensedFrom)
        implements ProtectedService.Particulars, Checked {
    static final StreamType<ProtectedService<LicensedBands>, LicensedBandsEvent> STREAM =
            new StreamType<>("licensed-bands", LicensedBandsEvent.class, LicensedBands::after);

    public enum TerrestrialService {
        FIXED,
        MOBILE,
        FIXED_AND_MOBILE
    }

    @Override
    public void check() {
        for (int i = 0; i < ranges.size(); i++) {
            ranges.get(i).checkWithinResolution("ranges[" + i + "]");
        }
    }

    public boolean cover(Band band, Instant when) {
        return !when.isBefore(start()) && ranges.stream().anyMatch(band::overlaps);
    }

    public Instant start() {
        return licensedFrom == null
                ? Instant.EPOCH
                : licensedFrom.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    private static ProtectedService<LicensedBands> after(
            @Nullable ProtectedService<LicensedBands> before, RecordedEvent<LicensedBandsEvent> recorded) {
        LicensedBandsEvent event = recorded.event();
        LicensedBands stated = event instanceof Listed listed
                ? listed.particulars()
                : event instanceof Amended amended ? amended.particulars() : null;
        return ProtectedService.after(before, recorded, stated, event instanceof Retired);
    }
}
