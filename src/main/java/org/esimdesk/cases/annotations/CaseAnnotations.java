package org.esimdesk.cases.annotations;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Participant;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A party's private notes on a case, and the links between cases. They are streams of their own, since not every party may see them. */
@Component
public class CaseAnnotations {
    enum Relation {
        RELATED,
        DUPLICATE_OF,
        DUPLICATED_BY
    }

    public record LinkedCase(
            String id,
            String reference,
            Relation relation,
            Party linkedBy,
            @Prose @Nullable String text) {}

    private final Store store;
    private final CaseGateway gateway;
    private final CachedLookup<String, List<String>> linksByCase;

    CaseAnnotations(Store store, CaseGateway gateway) {
        this.store = store;
        this.gateway = gateway;
        this.linksByCase = store.idsBy(CaseLink.STREAM, Condition.ALWAYS, "from_case", "to_case");
    }

    public void note(RecordContext<Case> context, @Nullable String text, @Nullable FileRef file) {
        String notebook = Notebook.idFor(context.id(), context.actor().party());
        store.send(Notebook.STREAM, notebook, new Notebook.Write(context.id(), text, file), context.metadata());
    }

    public List<Notebook.PrivateNote> notes(RecordContext<Case> reader) {
        return store.streams()
                .find(
                        Notebook.STREAM,
                        Notebook.idFor(reader.id(), reader.actor().party()),
                        reader.moment())
                .map(notebook -> notebook.state().notes())
                .orElse(List.of());
    }

    /** @param other an id or a reference */
    public void link(RecordContext<Case> context, String other, boolean duplicate, @Nullable String text) {
        String otherId = gateway.withReference(other).orElse(other);
        if (participant(otherId, context.actor().party()).isEmpty()) {
            throw Refusal.invalid("case", "unknown-case", other);
        }
        if (!duplicate && links(context).stream().anyMatch(linked -> linked.id.equals(otherId))) {
            throw Refusal.conflict("already-linked");
        }
        String id = Ids.next();
        CaseLink.LinkEvent.Linked link = new CaseLink.LinkEvent.Linked(context.id(), otherId, duplicate, text);
        store.send(
                CaseLink.STREAM,
                id,
                new CaseLink.Connect(id, link),
                context.metadata().consequence());
    }

    public List<LinkedCase> links(RecordContext<Case> reader) {
        Party party = reader.actor().party();
        return linksOf(List.of(reader.id())).stream()
                .filter(made -> saw(made.link().fromCase(), party, made.madeAt())
                        && saw(made.link().toCase(), party, made.madeAt()))
                .filter(made -> reader.moment().includes(made.madeAt()))
                .sorted(Comparator.comparing(CaseLink::madeAt))
                .map(made -> seenFrom(reader.id(), made))
                .toList();
    }

    /** Says that a party's notes and links will be asked for in these cases. */
    public void preload(List<String> caseIds, Party party) {
        store.streams()
                .expect(
                        Notebook.STREAM,
                        caseIds.stream().map(id -> Notebook.idFor(id, party)).toList());
        linksOf(caseIds);
    }

    /** The cases at their other ends are fetched together, when the first is asked for. */
    private List<CaseLink> linksOf(List<String> caseIds) {
        List<CaseLink> links = store.states(
                CaseLink.STREAM,
                linksByCase.getAll(caseIds).stream().flatMap(List::stream).toList(),
                Moment.NOW);
        links.forEach(made -> store.streams()
                .expect(Case.STREAM, List.of(made.link().fromCase(), made.link().toCase())));
        return links;
    }

    private LinkedCase seenFrom(String caseId, CaseLink made) {
        CaseLink.LinkEvent.Linked link = made.link();
        boolean outward = link.fromCase().equals(caseId);
        Ref other = gateway.present(outward ? link.toCase() : link.fromCase()).ref();
        Relation duplication = outward ? Relation.DUPLICATE_OF : Relation.DUPLICATED_BY;
        return new LinkedCase(
                other.id(),
                other.name(),
                link.duplicate() ? duplication : Relation.RELATED,
                made.madeBy(),
                link.text());
    }

    /** For a released party, what came after the release never happened. */
    private boolean saw(String caseId, Party party, Instant when) {
        return participant(caseId, party)
                .filter(participant -> participant.frozen() == null
                        || !when.isAfter(participant.frozen().changedAt()))
                .isPresent();
    }

    private Optional<Participant> participant(String caseId, Party party) {
        return store.streams()
                .find(Case.STREAM, caseId)
                .flatMap(found -> found.state().parties().find(party));
    }
}
