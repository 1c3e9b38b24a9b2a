package org.esimdesk.cases.reporting;

import java.util.List;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.ImmutableLists;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** What a report must satisfy beyond its own fields. */
public final class ReportRules {
    private ReportRules() {}

    public static void checkReport(InterferenceReport report, Route route, EventMetadata metadata) {
        if (!metadata.acting().isAdministration()) {
            throw Refusal.forbidden("only-administrations").under(Provision.RESOLVES_4);
        }
        checkTimes(report, metadata);
        if (metadata.recordedForAnother() && !route.reaches(metadata.party())) {
            throw Refusal.invalid("authorizing", "recorder-not-addressed", metadata.party());
        }
    }

    /** An amendment replaces items, but only adds to the observations. */
    public static InterferenceReport amended(
            InterferenceReport before, InterferenceReport changed, EventMetadata metadata) {
        checkTimes(changed, metadata);
        List<Observation> observations = ImmutableLists.union(before.observations(), changed.observations());
        if (observations.size() > CaseLimits.ITEMS) {
            throw Refusal.invalid("observations", "too-many-items", CaseLimits.ITEMS);
        }
        return changed.withObservations(observations);
    }

    private static void checkTimes(InterferenceReport report, EventMetadata metadata) {
        metadata.checkPast("observedFrom", report.observedFrom());
        metadata.checkPast("observedUntil", report.observedUntil());
        report.observations().forEach(observation -> metadata.checkPast("observations", observation.end()));
    }
}
