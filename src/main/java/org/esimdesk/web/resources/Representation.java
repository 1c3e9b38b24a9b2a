package org.esimdesk.web.resources;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * A record as one actor sees it.
 *
 * @param actions what the actor may do now
 * @param recordable what the actor may enter from the letters of parties that have no accounts
 * @param link a one-time link, given only in the first answer to the request that made it
 */
record Representation(
        String id,
        long version,
        @JsonUnwrapped Record body,
        List<String> actions,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Recordable> recordable,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String link) {

    record Recordable(Party onBehalfOf, List<String> actions) {}

    static <S> Representation of(Resource<S> resource, RecordContext<S> reader) {
        if (reader.moment().isPast()) {
            return new Representation(
                    reader.id(), reader.seen().version(), resource.view(reader), List.of(), List.of(), null);
        }
        List<Recordable> recordable = resource.recordableParties(reader).stream()
                .map(party -> new Recordable(
                        party, allowed(resource, reader.with(reader.metadata().forParty(party)), true)))
                .filter(party -> !party.actions().isEmpty())
                .toList();
        return new Representation(
                reader.id(),
                reader.seen().version(),
                resource.view(reader),
                allowed(resource, reader, false),
                recordable,
                null);
    }

    Representation with(String secret) {
        return new Representation(id, version, body, actions, recordable, secret);
    }

    private static <S> List<String> allowed(Resource<S> resource, RecordContext<S> context, boolean fromLetter) {
        List<Action<S, ?>> allowed = resource.actions().stream()
                .filter(action -> !fromLetter || action.is(Action.Trait.RECORDABLE))
                .filter(action -> action.refusal(context).isEmpty())
                .toList();
        return resource.rank(context, allowed).stream().map(Action::name).toList();
    }
}
