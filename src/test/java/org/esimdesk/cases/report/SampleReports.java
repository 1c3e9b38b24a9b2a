package org.esimdesk.cases.report;

import static org.esimdesk.testing.Officials.day;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.esimdesk.shared.values.Frequency;

/** Reports for tests: one plain one, and others that differ from it in one respect. */
public final class SampleReports {
    public static final Instant OBSERVED = day(-2);

    private SampleReports() {}

    public static InterferenceReport plain() {
        return observed(OBSERVED, null);
    }

    public static InterferenceReport observed(Instant from, Instant until) {
        return of("28300", from, until, false, victim(Victim.VictimService.FIXED, false), null);
    }

    public static InterferenceReport harmful() {
        return of("28300", OBSERVED, null, true, plain().victim(), null);
    }

    public static InterferenceReport toSafetyService() {
        return of("28300", OBSERVED, null, false, victim(Victim.VictimService.FIXED, true), null);
    }

    public static InterferenceReport withNoClaim() {
        return between(Victim.VictimService.ESIM, Interferer.InterfererService.TERRESTRIAL, "18000", false);
    }

    static InterferenceReport between(
            Victim.VictimService victim, Interferer.InterfererService service, String mhz, boolean unlawful) {
        Interferer interferer = new Interferer(
                null, null, null, null, null, false, null, null, null, null, null, service, unlawful, null, null, null,
                null, null);
        return of(mhz, OBSERVED, null, false, victim(victim, false), interferer);
    }

    private static Victim victim(Victim.VictimService service, boolean safety) {
        return new Victim(service, "Skagen link", null, null, safety, null, null, null, null, null);
    }

    private static InterferenceReport of(
            String mhz, Instant from, Instant until, boolean harmful, Victim victim, Interferer interferer) {
        return new InterferenceReport(
                "Outages at Skagen",
                "The link drops as ships pass.",
                Frequency.ofMhz(new BigDecimal(mhz)),
                from,
                until,
                harmful,
                victim,
                List.of(),
                null,
                null,
                interferer,
                null);
    }
}
