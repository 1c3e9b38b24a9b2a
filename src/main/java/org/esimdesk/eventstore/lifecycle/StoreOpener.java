package org.esimdesk.eventstore.lifecycle;

import java.util.function.LongConsumer;
import org.esimdesk.eventstore.database.Database;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.stereotype.Component;

/** Checks a store before it is used: that no restore was broken off, that this release knows its events, and that its log matches its signed checkpoint. */
@Component
public class StoreOpener {
    private final Releases releases;
    private final UnfinishedWork unfinished;
    private final MerkleLog merkleLog;
    private final ViewRebuild rebuild;
    private final StoreWriter writer;
    private final Database database;

    StoreOpener(
            Releases releases,
            UnfinishedWork unfinished,
            MerkleLog merkleLog,
            ViewRebuild rebuild,
            StoreWriter writer,
            Database database) {
        this.database = database;
        this.releases = releases;
        this.unfinished = unfinished;
        this.merkleLog = merkleLog;
        this.rebuild = rebuild;
        this.writer = writer;
    }

    public void checkWhole() {
        if (unfinished.has(UnfinishedWork.Work.RESTORE)) {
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
            merkleLog.open();
            releases.noteThisRelease();
        });
        if (unfinished.has(UnfinishedWork.Work.REBUILD)) {
            database.alone(() -> {
                // Another node may have finished it meanwhile.
                if (unfinished.has(UnfinishedWork.Work.REBUILD)) {
                    rebuild.run(progress);
                }
            });
        }
    }
}
