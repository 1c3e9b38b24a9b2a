package org.esimdesk.monitoring.boundaries;

import io.micrometer.core.instrument.Gauge;
import java.util.List;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.jobs.Job;
import org.esimdesk.monitoring.boundaries.LinesEvent.Accepted;
import org.esimdesk.monitoring.boundaries.LinesEvent.Rejected;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
import org.springframework.stereotype.Component;

/** Reads an uploaded file of lines, and puts it in force if it can be used. */
@Component
class LinesCheck implements Job {
    static final String KIND = "official-lines";

    private final Store store;
    private final CurrentAtlas currentAtlas;

    LinesCheck(Store store, CurrentAtlas currentAtlas) {
        this.store = store;
        this.currentAtlas = currentAtlas;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String id, Gauge gauge) {
        LinesFile lines = store.state(LinesFile.STREAM, id);
        try {
            OfficialLines read = currentAtlas.read(lines);
            // What no map can be made from must not be in force, where it would stop everybody's screening.
            Atlas.builtIn().with(List.of(read));
            conclude(lines, new Accepted(read.replaced()));
        } catch (Refusal refusal) {
            conclude(
                    lines, new Rejected(FileRejection.of(refusal, lines.upload().language())));
        }
    }

    @Override
    public void giveUp(String id) {
        LinesFile lines = store.state(LinesFile.STREAM, id);
        conclude(lines, new Rejected(FileRejection.fault(lines.upload().language())));
    }

    private void conclude(LinesFile lines, LinesEvent outcome) {
        store.writer()
                .run(() -> store.send(
                        LinesFile.STREAM,
                        lines.id(),
                        new LinesFile.ConcludeCheck(outcome),
                        lines.uploadedBy().again(store.now())));
    }
}
