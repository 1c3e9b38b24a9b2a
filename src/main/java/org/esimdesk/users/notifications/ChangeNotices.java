package org.esimdesk.users.notifications;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.resources.History;
import org.esimdesk.web.resources.Resource;
import org.springframework.stereotype.Component;

/** Tells the parties that a record concerns what another party has done to it, as far as each may see it. */
@Component
class ChangeNotices {
    private final List<Resource<?>> resources;
    private final Store store;
    private final PartyAccounts partyAccounts;
    private final Notices notices;

    ChangeNotices(List<Resource<?>> resources, Store store, PartyAccounts partyAccounts, Notices notices) {
        this.store = store;
        this.resources = resources;
        this.partyAccounts = partyAccounts;
        this.notices = notices;
    }

    @EventHandler
    void on(Object event, StateChange<?> change) {
        List<? extends RecordedEvent<?>> told = change.events().stream()
                .filter(recorded -> Audience.of(name(change, recorded)) == Audience.CONCERNED)
                .toList();
        // A record's first notice stands for all that came with it.
        boolean announced = change.before() == null
                && Audience.of(name(change, change.events().get(0))) == Audience.OWN_NOTICE;
        if (!told.isEmpty() && !announced) {
            Resource<?> resource = resources.stream()
                    .filter(any -> any.stream().equals(change.type()))
                    .findFirst()
                    .orElseThrow();
            tell(resource, change, told);
        }
    }

    private <S> void tell(Resource<S> resource, StateChange<?> change, List<? extends RecordedEvent<?>> events) {
        for (Party party : new LinkedHashSet<>(resource.concerned(store.state(resource.stream(), change.id())))) {
            if (party.equals(change.metadata().party()) || !partyAccounts.hasAccounts(party)) {
                continue;
            }
            resource.seenBy(party, change.id()).ifPresent(seen -> {
                List<? extends RecordedEvent<?>> open = events.stream()
                        .filter(recorded -> recorded.version() <= seen.version())
                        .toList();
                if (!open.isEmpty()) {
                    notices.send(
                            Notice.change(
                                    party,
                                    resource.path(change.id()),
                                    messages -> messages.say(Phrase.of(
                                            "notice.change",
                                            resource.title(seen.state()),
                                            sentences(change, open, messages)))),
                            change.metadata());
                }
            });
        }
    }

    private static String sentences(StateChange<?> change, List<? extends RecordedEvent<?>> events, Messages messages) {
        return events.stream()
                .map(recorded -> History.sentence(name(change, recorded), recorded, messages))
                .collect(Collectors.joining(" "));
    }

    private static String name(StateChange<?> change, RecordedEvent<?> recorded) {
        return change.type().storedName(recorded.event().getClass());
    }
}
