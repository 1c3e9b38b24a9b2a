package org.esimdesk.desks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.esimdesk.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * A record as one actor sees it.
 *
 * @param actions what the actor may do now
 * @param recordable what the actor may enter from the letters of parties that have no accounts
 * @param link a one-time link, given only in the first answer to the request that made it
 */
record Answer(
        String id,
        long version,
        @JsonUnwrapped Record body,
        List<String> actions,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Recordable> recordable,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String link) {

    record Recordable(Party onBehalfOf, List<String> actions) {}

    static <S> Answer of(Desk<S> desk, Attempt<S> reader) {
        if (reader.moment().isPast()) {
            return new Answer(reader.id(), reader.seen().version(), desk.answer(reader), List.of(), List.of(), null);
        }
        List<Recordable> recordable = desk.recordableParties(reader).stream()
                .map(party -> new Recordable(
                        party, allowed(desk, reader.stamped(reader.stamp().forParty(party)), true)))
                .filter(party -> !party.actions().isEmpty())
                .toList();
        return new Answer(
                reader.id(),
                reader.seen().version(),
                desk.answer(reader),
                allowed(desk, reader, false),
                recordable,
                null);
    }

    Answer with(String secret) {
        return new Answer(id, version, body, actions, recordable, secret);
    }

    private static <S> List<String> allowed(Desk<S> desk, Attempt<S> attempt, boolean fromLetter) {
        List<Action<S, ?>> allowed = desk.actions().stream()
                .filter(action -> !fromLetter || action.is(Action.Trait.RECORDABLE))
                .filter(action -> action.refusal(attempt).isEmpty())
                .toList();
        return desk.rank(attempt, allowed).stream().map(Action::name).toList();
    }
}
