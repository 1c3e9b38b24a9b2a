package org.esimdesk.eventstore.database;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Refusal;
import org.h2.mvstore.MVStoreException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;

/**
 * The store cannot be used just now, through no fault of the request. It is no {@link Refusal}, which a job would take
 * for a verdict on its input.
 */
public final class Outage extends RuntimeException {

    /**
     * The SQL states of an outage: no connection, a server that is stopping, starting or now a standby, too many
     * clients, a lock that timed out, and faults of H2's file.
     */
    private static final Pattern UNAVAILABLE =
            Pattern.compile("08...|57P0.|53300|55P03|25P03|25006|90(028|031|067|098|121)");

    private static final String POSTGRES_DISK_FULL = "53100";

    /** Java gives the system's reason only as text. */
    private static final Pattern NO_ROOM =
            Pattern.compile("No space left on device|Disk quota exceeded|File too large|not enough space on the disk");

    private final boolean noRoom;

    private Outage(boolean noRoom) {
        this.noRoom = noRoom;
    }

    static Outage diskFull() {
        return new Outage(true);
    }

    public static Outage busy() {
        return new Outage(false);
    }

    /** What to tell the user, if an outage is behind this failure. */
    public static Optional<Refusal> behind(Throwable failure) {
        List<Throwable> causes = causes(failure).toList();
        if (causes.stream().anyMatch(Outage::saysNoRoom)) {
            return Optional.of(Refusal.of(Refusal.Kind.NO_ROOM, "disk-full"));
        }
        return causes.stream().anyMatch(Outage::saysUnavailable)
                ? Optional.of(Refusal.of(Refusal.Kind.UNAVAILABLE, "store-unavailable"))
                : Optional.empty();
    }

    /** For code that would otherwise blame a failure to read an upload on the upload. */
    public static void throwIfDiskFull(Throwable failure) {
        if (causes(failure).anyMatch(Outage::saysNoRoom)) {
            throw diskFull();
        }
    }

    /** A rollback that fails hides the failure that called for it. */
    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .flatMap(cause -> cause instanceof TransactionSystemException rollback
                                && rollback.getApplicationException() != null
                        ? Stream.concat(Stream.of(cause), causes(rollback.getApplicationException()))
                        : Stream.of(cause));
    }

    private static boolean saysNoRoom(Throwable cause) {
        return (cause instanceof Outage outage && outage.noRoom)
                || (cause instanceof SQLException sql && POSTGRES_DISK_FULL.equals(sql.getSQLState()))
                || (cause instanceof IOException
                        && NO_ROOM.matcher(String.valueOf(cause.getMessage())).find());
    }

    private static boolean saysUnavailable(Throwable cause) {
        return cause instanceof Outage
                || cause instanceof SQLTransientConnectionException
                || cause instanceof CannotCreateTransactionException
                || cause instanceof MVStoreException
                || (cause instanceof SQLException sql
                        && UNAVAILABLE
                                .matcher(String.valueOf(sql.getSQLState()))
                                .matches());
    }
}
