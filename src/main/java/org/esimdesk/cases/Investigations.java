package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.cases.CaseCommand.AddEvidence;
import org.esimdesk.cases.CaseCommand.Disclose;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Cases as position logs and tracing use them. */
@Component
public class Investigations {
    private static final int MOST_OFFERED = 200;

    /** A case as one of its parties sees it. */
    public record Investigation(
            Ref ref, Object title, Complaint complaint, Party affected, boolean open, boolean released) {}

    /** Published in the transaction that closes a case. */
    public record Ended(String inCase, Stamp stamp) {}

    private final CaseDesk desk;
    private final Cases cases;
    private final Routing routing;
    private final Store store;

    Investigations(CaseDesk desk, Cases cases, Routing routing, Store store) {
        this.desk = desk;
        this.cases = cases;
        this.routing = routing;
        this.store = store;
    }

    public Investigation open(Actor actor, String id) {
        return of(desk.open(actor, id).state(), actor);
    }

    /** The case that a form's field names, by id or reference. */
    public Investigation named(Actor actor, String text) {
        return of(attempt(actor, text).state(), actor);
    }

    public List<Choice> openTo(Actor actor) {
        return desk.first(actor, Condition.where("v.state <> 'closed' AND NOT v.released"), MOST_OFFERED).stream()
                .map(seen -> new Choice(
                        seen.state().file().reference(),
                        seen.state().file().complaint().title()))
                .toList();
    }

    public void addEvidence(Actor actor, String inCase, Evidence evidence, @Nullable String text) {
        cases.send(attempt(actor, inCase), new AddEvidence(evidence, text));
    }

    /** Names a terminal as a source for somebody who need not be a party, and becomes one by it. */
    public void disclose(String inCase, Ref terminal, String text, Stamp stamp) {
        Case it = cases.present(inCase);
        Route route = routing.route(new Routing.Question(
                stamp.party(),
                it.parties().affected(),
                it.file().complaint().allObservations(),
                new SourceNames(terminal.id(), null),
                List.of(),
                List.of()));
        store.send(Case.STREAM, inCase, new Disclose(route, text), stamp.again(stamp.recordedAt()));
    }

    private Attempt<Case> attempt(Actor actor, String text) {
        String id = cases.withReference(text).orElse(text);
        if (desk.find(actor, id).isEmpty()) {
            throw Refusal.invalid("case", "unknown-case", text);
        }
        return desk.open(actor, id);
    }

    private Investigation of(Case it, Actor actor) {
        return new Investigation(
                it.ref(),
                desk.title(it),
                it.file().complaint(),
                it.parties().affected(),
                it.stage() != Stage.CLOSED,
                !it.parties().includes(actor.party()));
    }
}
