package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** Works out who owes what in a case, from its state alone. A duty lasts as long as its cause does, and keeps the due time that it got when it arose. */
final class Duties {
    private record Owed(
            Party party, Obligation action, @Nullable String subject) {}

    private Duties() {}

    /** The duties of a case that has just changed and still carries its earlier ones, the soonest due first. */
    static List<Duty> of(Case changed, Instant now) {
        Map<Owed, Instant> due = changed.duties().stream()
                .collect(Collectors.toMap(duty -> new Owed(duty.party(), duty.action(), duty.subject()), Duty::dueAt));
        boolean urgent = changed.file().urgent();
        return owed(changed)
                .filter(owed -> changed.parties().includes(owed.party))
                .map(owed -> new Duty(
                        owed.party,
                        owed.action,
                        owed.subject,
                        due.getOrDefault(owed, now.plus(changed.file().targets().allowedFor(owed.action, urgent)))))
                .sorted(Comparator.comparing(Duty::dueAt).thenComparing(Duty::action))
                .toList();
    }

    private static Stream<Owed> owed(Case it) {
        Parties parties = it.parties();
        List<Party> affected = List.of(parties.affected());
        if (it.stage() == Stage.CLOSED) {
            return Stream.empty();
        }
        if (it.file().report().noClaimUnder().isPresent()) {
            return each(affected, Obligation.CLOSE, true);
        }
        boolean verifying = it.stage() == Stage.VERIFICATION;
        return Stream.of(
                        each(
                                parties.where(party -> party.responding() && party.acknowledgedAt() == null),
                                Obligation.ACKNOWLEDGE,
                                true),
                        each(
                                parties.where(party ->
                                        party.roles().contains(CaseRole.AUTHORIZING) && party.contactPoint() == null),
                                Obligation.NAME_CONTACT,
                                true),
                        it.requests().unanswered().stream()
                                .map(request -> new Owed(request.to(), Obligation.PROVIDE_INFORMATION, request.id())),
                        each(
                                parties.responding(),
                                Obligation.TAKE_MEASURE,
                                !it.measures().anyOpen() && !verifying),
                        it.measures().where(Measure::open).stream().map(Duties::toFinish),
                        each(affected, Obligation.CLOSE, verifying),
                        each(
                                affected,
                                Obligation.ADD_PARTY,
                                parties.responding().isEmpty()),
                        each(
                                List.of(Party.BUREAU),
                                Obligation.MESSAGE,
                                it.progress().bureauOwesWord()))
                .flatMap(Function.identity());
    }

    private static Stream<Owed> each(List<Party> parties, Obligation action, boolean condition) {
        return condition ? parties.stream().map(party -> new Owed(party, action, null)) : Stream.empty();
    }

    private static Owed toFinish(Measure measure) {
        return measure.order() == null
                ? new Owed(measure.owner(), Obligation.COMPLETE_MEASURE, measure.id())
                : new Owed(measure.order().operator(), Obligation.CONFIRM_ORDER, measure.id());
    }
}
