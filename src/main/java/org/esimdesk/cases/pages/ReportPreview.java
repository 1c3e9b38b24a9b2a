package org.esimdesk.cases.pages;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.model.CaseFile;
import org.esimdesk.cases.model.Parties;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.views.CaseView;
import org.esimdesk.cases.views.CaseViews;
import org.esimdesk.cases.views.SimilarCases;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * How a report was read and where it would go, before it is sent.
 *
 * @param parties the reporter among them
 */
record ReportPreview(
        InterferenceReport complaint,
        @Nullable SuspectedSource source,
        List<CaseView.PartyView> parties,
        List<CaseFile.Urgency> urgency,
        @Nullable Provision noClaimUnder,
        List<SimilarCases.Similar> similar) {
    static ReportPreview of(
            InterferenceReport report, Route route, Party reporter, CaseViews views, SimilarCases similar) {
        Parties parties = Parties.reportedBy(reporter);
        for (Route.Addressee to : route.addressees()) {
            parties = parties.joining(to.party(), to.role(), to.ground());
        }
        return new ReportPreview(
                report,
                route.source(),
                views.parties(parties, reporter, true, Moment.NOW),
                CaseFile.urgency(report, Stream.ofNullable(route.source()).toList()),
                report.noClaimUnder().orElse(null),
                similar.to(reporter, report, route.source()));
    }
}
