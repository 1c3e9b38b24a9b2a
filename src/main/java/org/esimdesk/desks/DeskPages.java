package org.esimdesk.desks;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Fact;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Problem;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** One desk's list and record pages. A record's template is {@code DESK/record.html}. */
@Hidden
final class DeskPages<S> {

    record ListView(
            Desk<?> desk,
            Entries query,
            ListTable table,
            @Nullable String next,
            boolean narrowed,
            boolean mayCreate) {

        /** What a saved filter would keep of this list's query. */
        public String toSave() {
            return new Entries().patchedBy(query).set("cursor", "").toQuery();
        }
    }

    /** @param earlier the cursor for the history before these entries */
    record RecordView(
            Desk<?> desk,
            Object title,
            Answer answer,
            List<Fact> facts,
            List<History.Entry> history,
            @Nullable Long earlier,
            @Nullable Past past) {
        private static final int UNFOLDED_ACTIONS = 5;

        public List<String> likeliest() {
            return answer.actions().stream().limit(UNFOLDED_ACTIONS).toList();
        }

        public List<String> others() {
            return answer.actions().stream().skip(UNFOLDED_ACTIONS).toList();
        }
    }

    private final Desk<S> desk;

    DeskPages(Desk<S> desk) {
        this.desk = desk;
    }

    @GetMapping
    ModelAndView list(@RequestAttribute Actor actor, HttpServletRequest request) {
        Entries query = Intake.fields(request);
        Page<Attempt<S>> page;
        Problem problem = null;
        try {
            page = desk.list(actor, query);
        } catch (Refusal badFilter) {
            page = new Page<>(List.of(), null);
            problem = Problem.of(badFilter.kind().status(), badFilter, Requests.words(request));
        }
        boolean narrowed = query.names().stream()
                .anyMatch(name -> !name.equals("sort") && !query.texts(name).isEmpty());
        String next = page.next() == null
                ? null
                : "?" + query.set("cursor", page.next()).toQuery();
        ListView view = new ListView(
                desk,
                query,
                ListTable.of(desk, page.items(), Requests.words(request)),
                next,
                narrowed,
                mayCreate(actor));
        return new ModelAndView("list", Map.of("view", view), problem == null ? HttpStatus.OK : HttpStatus.BAD_REQUEST)
                .addObject("problem", problem);
    }

    @GetMapping("/{id}")
    ModelAndView record(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        Attempt<S> today = desk.open(actor, id);
        try {
            return record(
                    desk.replay(today, Past.asked(Intake.fields(request), Forms.dialect(request))), today, request);
        } catch (Refusal badInstant) {
            ModelAndView page = record(today, today, request);
            page.setStatus(HttpStatus.valueOf(badInstant.kind().status()));
            return page.addObject(
                            "replayProblem",
                            Problem.of(badInstant.kind().status(), badInstant, Requests.words(request)))
                    .addObject("typedInstant", Intake.fields(request).text("at"));
        }
    }

    private ModelAndView record(Attempt<S> reader, Attempt<S> today, HttpServletRequest request) {
        String id = reader.id();
        long last = reader.seen().version();
        long until = Math.min(last, Paging.version(Intake.fields(request), last));
        long hidden = desk.firstShown(reader) - 1;
        long after = Math.max(hidden, until - Paging.USUAL);
        RecordView view = new RecordView(
                desk,
                desk.title(reader.state()),
                Answer.of(desk, reader),
                Fact.of(desk.particulars(reader.state())),
                History.of(desk, id, after, until, Requests.words(request)),
                after == hidden ? null : after,
                Past.of(desk, reader, today.seen().version()));
        return new ModelAndView(
                        desk.name() + "/record",
                        Map.of("view", view, "it", view.answer().body(), "recordPath", desk.path(id)))
                .addObject(
                        "aside",
                        desk.aside().map(aside -> aside.content().apply(reader)).orElse(null));
    }

    private boolean mayCreate(Actor actor) {
        try {
            desk.creation().ifPresent(creation -> Acts.checkMayCreate(creation, actor));
            return desk.creation().isPresent();
        } catch (Refusal refusal) {
            return false;
        }
    }
}
