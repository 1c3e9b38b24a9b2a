package org.esimdesk.store;

import java.util.function.LongConsumer;
import org.esimdesk.refusal.Refusal;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** What must hold before a store's views are read or any event is added. */
@Component
public class Opening {
    private final Releases releases;
    private final Unfinished unfinished;
    private final Ledger ledger;
    private final Rebuild rebuild;
    private final Writer writer;

    Opening(Releases releases, Unfinished unfinished, Ledger ledger, Rebuild rebuild, Writer writer) {
        this.releases = releases;
        this.unfinished = unfinished;
        this.ledger = ledger;
        this.rebuild = rebuild;
        this.writer = writer;
    }

    /** A restore brings the schema that its backup has, and so does its own migrating. */
    @Bean
    static FlywayMigrationStrategy migration(Environment settings) {
        return settings.getProperty("esim.restoring", Boolean.class, false) ? flyway -> {} : Releases::migrate;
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
        ledger.frontier();
        if (unfinished.has(Unfinished.Work.REBUILD)) {
            rebuild.run(progress);
        }
        writer.run(releases::noteThisRelease);
    }
}
