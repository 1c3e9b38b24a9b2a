package org.esimdesk.oversight.statistics;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Whole days in UTC, both included. Either end can be left open. */
record ReportPeriod(@Nullable LocalDate from, @Nullable LocalDate until) implements Checked {
    private static final Instant BEFORE_ALL = Instant.parse("1800-01-01T00:00:00Z");

    static ReportPeriod read(FormData query, InputFormat format) {
        return Binder.bind(
                ReportPeriod.class,
                new FormData().add("from", query.text("from")).add("until", query.text("until")),
                format);
    }

    @Override
    public void check() {
        if (from != null && until != null && until.isBefore(from)) {
            throw Refusal.invalid("until", "ends-before-start");
        }
    }

    Instant start() {
        return from == null ? BEFORE_ALL : from.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    Instant end() {
        return until == null
                ? Sql.NEVER
                : until.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    Condition includes(String column) {
        return Condition.where(column + " >= ? AND " + column + " < ?", start(), end());
    }

    String query() {
        return (from == null ? "" : "&from=" + from) + (until == null ? "" : "&until=" + until);
    }
}
