package org.esimdesk.store;

import java.util.function.LongConsumer;
import org.esimdesk.refusal.Refusal;
import org.springframework.stereotype.Component;

/** What must hold before a store's views are read or any event is added. */
@Component
public class Opening {
    private final Releases releases;
    private final Unfinished unfinished;
    private final Ledger ledger;
    private final Rebuild rebuild;
    private final Writer writer;
    private final Database database;

    Opening(
            Releases releases,
            Unfinished unfinished,
            Ledger ledger,
            Rebuild rebuild,
            Writer writer,
            Database database) {
        this.database = database;
        this.releases = releases;
        this.unfinished = unfinished;
        this.ledger = ledger;
        this.rebuild = rebuild;
        this.writer = writer;
    }

    public void checkWhole() {
        if (unfinished.has(Unfinished.Work.RESTORE)) {
            throw Refusal.conflict("restore-unfinished");
        }
    }

    public void checkReadable() {
        checkWhole();
        releases.checkEvents();
    }

    /** Also finishes a rebuild that a crash broke off, telling {@code progress} how many events it has done. */
    public void prepare(LongConsumer progress) {
        checkReadable();
        writer.runOnReserve(() -> {
            ledger.open();
            releases.noteThisRelease();
        });
        if (unfinished.has(Unfinished.Work.REBUILD)) {
            database.alone(() -> {
                // Another node may have finished it meanwhile.
                if (unfinished.has(Unfinished.Work.REBUILD)) {
                    rebuild.run(progress);
                }
            });
        }
    }
}
