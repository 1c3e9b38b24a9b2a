package org.esimdesk.oversight.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;

/** Who asks for a report, for what period, and when. */
record StatisticsQuery(Actor actor, ReportPeriod period, Instant now, Messages messages) {
    ReportFigure figure(String name, Object label, long count) {
        return new ReportFigure(
                name,
                messages.show(label),
                count,
                "/reports/records?figure=" + URLEncoder.encode(name, UTF_8) + period.query());
    }
}
