package org.esimdesk.cases.reporting;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Task;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reports that a party has begun and not sent. A draft is the raw text of the form, unchecked, and makes no event. */
@Component
public class ReportDrafts implements Task.TaskSource {
    private static final int MOST_PER_PARTY = 200;

    /** @param fields as a query string */
    public record Draft(String id, String title, String savedBy, Instant savedAt, String fields) {}

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    ReportDrafts(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    /** Saves over the party's draft that the entries name, or as a new one. */
    public Draft save(Actor actor, FormData typed) {
        FormData fields = checked(typed);
        return writer.write(() -> {
            String id = find(actor.party(), fields.text("draft")).map(Draft::id).orElseGet(Ids::next);
            discard(actor.party(), id);
            if (of(actor.party()).size() >= MOST_PER_PARTY) {
                throw Refusal.conflict("too-many-drafts", MOST_PER_PARTY);
            }
            jdbc.sql("INSERT INTO draft (id, party, title, saved_by, saved_at, fields) VALUES (?, ?, ?, ?, ?, ?)")
                    .params(Sql.values(
                            id,
                            actor.party(),
                            title(fields),
                            actor.name(),
                            writer.now(),
                            fields.set("draft", id).toQuery()))
                    .update();
            return find(actor.party(), id).orElseThrow();
        });
    }

    public Optional<Draft> find(Party party, String id) {
        return select(Condition.where("party = ? AND id = ?", party, id), 1).stream()
                .findFirst();
    }

    public List<Draft> of(Party party) {
        return select(Condition.where("party = ?", party), MOST_PER_PARTY);
    }

    public void discard(Party party, String id) {
        writer.run(() -> jdbc.sql("DELETE FROM draft WHERE party = ? AND id = ?")
                .params(party.id(), id)
                .update());
    }

    @Override
    public List<Task> tasks(Actor actor) {
        return (actor.mayChange()
                        ? select(Condition.where("party = ?", actor.party()), Task.MOST).stream()
                        : Stream.<Draft>empty())
                .map(draft -> Task.undated(
                        actor.party(),
                        Phrase.of("task.finish-draft", draft.savedBy, draft.savedAt),
                        draft.title.isEmpty() ? Phrase.of("cases.untitled") : draft.title,
                        "/cases/new?draft=" + draft.id))
                .toList();
    }

    /** A draft may be wrong in any other way. */
    private static FormData checked(FormData typed) {
        if (typed.toQuery().length() > Limits.BODY_BYTES) {
            throw Limits.tooLarge();
        }
        return typed;
    }

    private static String title(FormData fields) {
        return fields.text("title")
                .codePoints()
                .filter(character -> !Character.isISOControl(character))
                .limit(Limits.LINE)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private List<Draft> select(Condition condition, int most) {
        return jdbc.sql("SELECT * FROM draft WHERE " + condition.sql() + " ORDER BY saved_at DESC FETCH FIRST " + most
                        + " ROWS ONLY")
                .params(condition.parameters())
                .query((row, n) -> new Draft(
                        row.getString("id"),
                        row.getString("title"),
                        row.getString("saved_by"),
                        Sql.instant(row, "saved_at"),
                        row.getString("fields")))
                .list();
    }
}
