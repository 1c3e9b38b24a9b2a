package org.esimdesk.lines;

import java.util.List;
import org.esimdesk.desks.Rejection;
import org.esimdesk.jobs.Job;
import org.esimdesk.lines.LinesEvent.Accepted;
import org.esimdesk.lines.LinesEvent.Rejected;
import org.esimdesk.maps.Atlas;
import org.esimdesk.maps.OfficialLines;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Store;
import org.springframework.stereotype.Component;

/** Reads an uploaded file of lines, and puts it in force if it can be used. */
@Component
class LinesCheck implements Job {
    static final String KIND = "official-lines";

    private final Store store;
    private final Charts charts;

    LinesCheck(Store store, Charts charts) {
        this.store = store;
        this.charts = charts;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String id, Gauge gauge) {
        Lines lines = store.state(Lines.STREAM, id);
        try {
            OfficialLines read = charts.read(lines);
            // What no map can be made from must not be in force, where it would stop everybody's screening.
            Atlas.builtIn().with(List.of(read));
            conclude(lines, new Accepted(read.replaced()));
        } catch (Refusal refusal) {
            conclude(lines, new Rejected(Rejection.of(refusal, lines.upload().language())));
        }
    }

    @Override
    public void giveUp(String id) {
        Lines lines = store.state(Lines.STREAM, id);
        conclude(lines, new Rejected(Rejection.fault(lines.upload().language())));
    }

    private void conclude(Lines lines, LinesEvent outcome) {
        store.writer()
                .run(() -> store.send(
                        Lines.STREAM,
                        lines.id(),
                        new Lines.Conclude(outcome),
                        lines.uploadedBy().again(store.now())));
    }
}
