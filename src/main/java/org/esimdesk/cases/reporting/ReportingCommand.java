package org.esimdesk.cases.reporting;

import org.esimdesk.cases.model.Evidence;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.report.InterferenceReport;
import org.jspecify.annotations.Nullable;

/** What can be asked of a case about the report, and what is learned of its source afterwards. */
public sealed interface ReportingCommand {
    record Open(String id, String reference, InterferenceReport report, Route route, ServiceTargets targets)
            implements ReportingCommand {}

    record AmendReport(
            InterferenceReport report,
            Route route,
            @Nullable String text) implements ReportingCommand {}

    record RouteAgain(Route route, String text) implements ReportingCommand {}

    /** By a network that answers a tracing request, and is not yet a party. */
    record Disclose(Route route, String text) implements ReportingCommand {}

    record AddEvidence(Evidence evidence, @Nullable String text) implements ReportingCommand {}
}
