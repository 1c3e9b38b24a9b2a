package org.esimdesk.registers.filings;

import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.NamedView;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.NameMatches;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.springframework.stereotype.Component;

/** The filings, as the other registers and the cases use them. */
@Component
public class Filings {
    /** For statistics, a row for each published finding: {@code finding}, {@code published_at}, and {@code by_bureau} unless it was only copied in. */
    public static final NamedView PUBLISHED_FINDINGS = new NamedView("view_published_finding f");

    private static final Condition USABLE = Condition.where("v.status <> 'withdrawn' AND v.holds_for <> 'nobody'");

    private final Store store;
    private final FilingAccess access;

    Filings(Store store, FilingAccess access) {
        this.store = store;
        this.access = access;
    }

    /** The filing on a network that a name or id means to a party. */
    public Ref find(Party party, String field, String text, String network, EsimKind kind) {
        Condition named = Condition.where(
                "v.network = ? AND (v.id = ? OR v.name_key = ?)", network, text, TypedText.identifierKey(text));
        Filing filing = NameMatches.one(
                store.allStates(Filing.STREAM, named.and(USABLE).and(FilingAccess.visibleTo(party))),
                field,
                text,
                "unknown-station-type",
                any -> Phrase.of(
                        "filings.choice",
                        any.name(),
                        any.station().kind(),
                        any.custody().label()));
        if (filing.station().kind() != kind) {
            throw Refusal.invalid(
                    field,
                    "station-type-of-other-kind",
                    filing.name(),
                    filing.station().kind());
        }
        return filing.ref();
    }

    /** The names of the filings that a party's own terminals can have. */
    public List<Choice> names(Party party) {
        Condition own = Condition.where("v.owner = ? OR v.recorded_by = ?", party.answerable(), party);
        return store
                .firstStates(
                        Filing.STREAM,
                        own.and(USABLE).and(FilingAccess.visibleTo(party)),
                        Sort.alphabetical("name", "name_key"),
                        Limits.CHOICES)
                .stream()
                .map(filing -> new Choice(filing.name(), filing.network()))
                .toList();
    }

    /** The ids of a network's filings of one kind. Which of them a reader sees is for {@link #seenBy} to say. */
    public List<String> on(String network, EsimKind kind) {
        return store.queries()
                .allIds(
                        ViewTables.of(Filing.STREAM),
                        Condition.where("v.network = ? AND v.kind = ?", network, kind)
                                .and(USABLE));
    }

    /**
     * As much of a filing as a party may see.
     *
     * @param disclosed the network's own side has put it before this party, which then sees what was last submitted
     */
    public Optional<StationType> seenBy(Party party, String id, Moment moment, boolean disclosed) {
        Filing today = store.state(Filing.STREAM, id);
        boolean mayOpen =
                store.any(Filing.STREAM, Condition.where("v.id = ?", id).and(FilingAccess.visibleTo(party)));
        if (!mayOpen && !(disclosed && today.custody().holdsForAll())) {
            return Optional.empty();
        }
        return store.streams().find(Filing.STREAM, id, moment).flatMap(then -> {
            Filing filing = then.state();
            VisibleVersions sight = mayOpen
                    ? access.sight(party, filing).orElse(new VisibleVersions(1, then.version()))
                    : filing.shared();
            if (!sight.open()) {
                return Optional.empty();
            }
            Filing seen = sight.last() == then.version()
                    ? filing
                    : store.streams().at(Filing.STREAM, id, sight.last()).state();
            // What passes between the Bureau and the administration is not disclosed with it.
            FilingStatus status =
                    mayOpen || seen.status() == FilingStatus.WITHDRAWN ? seen.status() : FilingStatus.SUBMITTED;
            return Optional.of(new StationType(
                    seen.ref(),
                    mayOpen,
                    status,
                    seen.station(),
                    seen.procedure().assessment(),
                    seen.procedure().publication()));
        });
    }
}
