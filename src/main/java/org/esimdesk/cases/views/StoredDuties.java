package org.esimdesk.cases.views;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.OwedDuty;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

/** The duties in a case's row. They are written with every command and read for every home page, so they are kept short. */
final class StoredDuties {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    private record StoredDuty(
            Party party,
            Obligation action,
            @Nullable String subject,
            long dueAtMicros,
            Provision provision,
            boolean joint) {}

    static final String NONE = "[]";

    private StoredDuties() {}

    static String write(Case it) {
        return Json.MAPPER.writeValueAsString(it.duties().stream()
                .map(duty -> {
                    OwedDuty owed = OwedDuty.of(duty, it);
                    long dueAt = TimeUnit.SECONDS.toMicros(duty.dueAt().getEpochSecond())
                            + duty.dueAt().get(ChronoField.MICRO_OF_SECOND);
                    return new StoredDuty(
                            duty.party(), duty.action(), duty.subject(), dueAt, owed.provision(), owed.joint());
                })
                .toList());
    }

    static List<OwedDuty> read(String json) {
        return Arrays.stream(Json.MAPPER.readValue(json, StoredDuty[].class))
                .map(stored -> new OwedDuty(
                        new Duty(
                                stored.party,
                                stored.action,
                                stored.subject,
                                Instant.EPOCH.plus(stored.dueAtMicros, ChronoUnit.MICROS)),
                        stored.provision,
                        stored.joint))
                .toList();
    }
}
