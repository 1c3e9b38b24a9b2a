package org.esimdesk.eventstore.database;

import java.util.Map;
import org.esimdesk.shared.refusal.Refusal;

/** What differs between the two databases. {@code spring.datasource.url} alone chooses. */
public sealed interface Database permits H2, Postgres {

    /** The settings that this kind of database needs, unless the installation gives others. */
    static Map<String, Object> defaultsFor(String url) {
        if (isPostgres(url)) {
            return Postgres.DEFAULTS;
        }
        if (H2Url.isOne(url)) {
            return H2.DEFAULTS;
        }
        throw Refusal.conflict("unknown-database");
    }

    static boolean isPostgres(String url) {
        return url.startsWith("jdbc:postgresql:");
    }

    /** Refuses a write for which there is no room. */
    void checkRoom();

    /** Runs first in each write's transaction, to keep out the writers of other processes. */
    void beginWrite();

    /** Follows a write's commit or refusal, still under the lock. Once it returns, the write is on disk. */
    void endWrite();

    /** Whether readers can see a commit before {@link #endWrite} has put it on disk. */
    boolean showsCommitsBeforeSync();

    /** Uses a quiet moment, under the lock, to give space back. Returns whether more could be done. */
    boolean tidy();

    /** Does work on the whole store, which no other process may do at the same time. */
    void alone(Runnable work);

    /** Refuses while a portal is serving this store. */
    void checkNotServed();
}
