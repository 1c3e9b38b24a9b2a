package org.esimdesk.registers.agreements;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.annexes.ShipLimits;
import org.esimdesk.registers.Days;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * What is agreed. Its days are whole days in UTC, both included.
 *
 * @param distanceKm how near to the coast, or to a feeder-link station, a terminal may transmit
 * @param pfdExcessDb by how much the pfd masks may be exceeded
 */
public record AgreementTerms(
        AgreementKind kind,
        @Between(max = 1_450) @Nullable Double distanceKm,

        @Between(min = ShipLimits.HORIZON_LIMIT, max = 100) @Nullable
        Double horizonDensityDbw14Mhz,

        @Between(max = 100) @Nullable Double pfdExcessDb,
        @Between(min = 1, max = Limits.LIST) List<Band> ranges,
        LocalDate validFrom,
        LocalDate validUntil,
        @Prose @Nullable String conditions)
        implements Checked {
    @Override
    public void check() {
        checkLimit(
                "distanceKm",
                distanceKm,
                kind == AgreementKind.SHORTER_DISTANCE || kind == AgreementKind.FEEDER_LINK_COORDINATION);
        checkLimit("horizonDensityDbw14Mhz", horizonDensityDbw14Mhz, kind == AgreementKind.HIGHER_HORIZON_DENSITY);
        checkLimit("pfdExcessDb", pfdExcessDb, kind == AgreementKind.HIGHER_PFD);
        if (kind == AgreementKind.SHORTER_DISTANCE && limit() >= ShipLimits.COAST_KM) {
            throw Refusal.invalid("distanceKm", "not-shorter", ShipLimits.COAST_KM)
                    .under(kind.provision());
        }
        for (int i = 0; i < ranges.size(); i++) {
            ranges.get(i)
                    .checkWithin(
                            kind == AgreementKind.FEEDER_LINK_COORDINATION ? Annex2.BAND : Band.UPLINK,
                            "ranges[" + i + "]",
                            kind.provision());
        }
        if (validUntil.isBefore(validFrom)) {
            throw Refusal.invalid("validUntil", "ends-before-start");
        }
    }

    /** The new limit, in its kind's unit; 0 for transmission over the territory, which has none. */
    public double limit() {
        return requireNonNullElse(
                distanceKm, requireNonNullElse(horizonDensityDbw14Mhz, requireNonNullElse(pfdExcessDb, 0.0)));
    }

    public Phrase allowance() {
        return Phrase.of("agreements.allows-" + Names.kebab(kind), limit());
    }

    Days days() {
        return new Days(validFrom, validUntil);
    }

    private void checkLimit(String field, @Nullable Double value, boolean needed) {
        if (needed != (value != null)) {
            throw Refusal.invalid(field, needed ? "limit-needed" : "limit-of-other-kind", kind)
                    .under(kind.provision());
        }
    }
}
