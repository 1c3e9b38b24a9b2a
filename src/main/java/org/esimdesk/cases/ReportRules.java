package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.complaint.Observation;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;

/** What a report must satisfy beyond its own fields. */
final class ReportRules {
    private ReportRules() {}

    static void checkReport(Complaint complaint, Route route, Stamp stamp) {
        if (!stamp.acting().isAdministration()) {
            throw Refusal.forbidden("only-administrations").under(Provision.RESOLVES_4);
        }
        checkTimes(complaint, stamp);
        if (stamp.recordedForAnother() && !route.reaches(stamp.party())) {
            throw Refusal.invalid("authorizing", "recorder-not-addressed", stamp.party());
        }
    }

    /** An amendment replaces items, but only adds to the observations. */
    static Complaint amended(Complaint before, Complaint changed, Stamp stamp) {
        checkTimes(changed, stamp);
        List<Observation> observations = Lists.union(before.observations(), changed.observations());
        if (observations.size() > CaseLimits.ITEMS) {
            throw Refusal.invalid("observations", "too-many-items", CaseLimits.ITEMS);
        }
        return changed.withObservations(observations);
    }

    private static void checkTimes(Complaint complaint, Stamp stamp) {
        stamp.checkPast("observedFrom", complaint.observedFrom());
        stamp.checkPast("observedUntil", complaint.observedUntil());
        complaint.observations().forEach(observation -> stamp.checkPast("observations", observation.end()));
    }
}
