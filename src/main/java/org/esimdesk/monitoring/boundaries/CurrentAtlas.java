package org.esimdesk.monitoring.boundaries;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewTables;
import org.springframework.stereotype.Component;

/** Gives the map as it stands: the built-in one, with the official lines that are in force. */
@Component
public class CurrentAtlas {
    private static final int MOST_FILES = 1_000;

    private final Store store;
    private final StoredFiles files;
    private final Cache<List<String>, Atlas> latest =
            Caffeine.newBuilder().maximumSize(1).build();

    CurrentAtlas(Store store, StoredFiles files) {
        this.store = store;
        this.files = files;
    }

    /** Slow the first time, so never under the writer's lock. */
    public Atlas atlas() {
        List<String> inForce = store.queries()
                .ids(PageQuery.first(
                        ViewTables.of(LinesFile.STREAM),
                        Condition.where("v.status = ?", LinesFile.LinesStatus.IN_FORCE),
                        Sort.earliestFirst("uploaded", "uploaded_at"),
                        MOST_FILES))
                .items();
        return inForce.isEmpty()
                ? Atlas.builtIn()
                : latest.get(
                        inForce,
                        ids -> Atlas.builtIn()
                                .with(ids.stream()
                                        .map(id -> read(store.state(LinesFile.STREAM, id)))
                                        .toList()));
    }

    OfficialLines read(LinesFile lines) {
        return OfficialLines.read(
                lines.id(),
                lines.owner(),
                files.open(lines.upload().file().sha256()),
                lines.upload().polygonsAre());
    }
}
