package org.esimdesk.oversight.trail;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.export.SheetFormat;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.layout.Problem;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.ApiInput;
import org.esimdesk.web.resources.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The auditor's page, its export, and the same for programs. */
@Controller
@Order(70)
class TrailPages implements MenuSection {
    private static final int MOST_EXPORTED = 100_000;
    private static final List<String> COLUMNS = List.of(
            "recordedAt",
            "occurredAt",
            "kind",
            "type",
            "party",
            "onBehalfOf",
            "accountName",
            "what",
            "subject",
            "address");

    record ExportQuery(@Inline TrailQuery lines, @Nullable SheetFormat format) {}

    private final Trail trail;
    private final TrailLines told;
    private final Accounts accounts;
    private final Downloads downloads;

    TrailPages(Trail trail, TrailLines told, Accounts accounts, Downloads downloads) {
        this.trail = trail;
        this.told = told;
        this.accounts = accounts;
        this.downloads = downloads;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public String name() {
        return "trail";
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return true;
    }

    @GetMapping("/trail")
    ModelAndView page(@RequestAttribute Actor actor, HttpServletRequest request) {
        FormData query = RequestReader.fields(request);
        ModelAndView page = new ModelAndView(
                "oversight/trail",
                Map.of("query", query, "kinds", trail.kinds(), "accounts", accounts.usernames(actor.party())));
        try {
            Page<TrailLine> lines = list(actor, request);
            return page.addObject("lines", lines.items())
                    .addObject(
                            "export",
                            "/trail/export?"
                                    + RequestReader.fields(request)
                                            .set("cursor", "")
                                            .toQuery())
                    .addObject(
                            "next",
                            lines.next() == null
                                    ? null
                                    : "?"
                                            + RequestReader.fields(request)
                                                    .set("cursor", lines.next())
                                                    .toQuery());
        } catch (Refusal badFilter) {
            page.setStatus(HttpStatus.BAD_REQUEST);
            return page.addObject(
                    "problem", Problem.of(badFilter.kind().status(), badFilter, Requests.messages(request)));
        }
    }

    @GetMapping("/api/v1/trail")
    @ApiInput(TrailQuery.class)
    @ResponseBody
    Page<TrailLine> list(@RequestAttribute Actor actor, HttpServletRequest request) {
        Page<TrailLines.PendingLine> lines = lines(actor, request, Paging.size(RequestReader.fields(request)));
        return new Page<>(
                told.of(actor, lines.items(), Requests.messages(request)).toList(), lines.next());
    }

    @GetMapping({"/trail/export", "/api/v1/trail/export"})
    @ApiInput(ExportQuery.class)
    @ResponseBody
    void export(@RequestAttribute Actor actor, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Page<TrailLines.PendingLine> lines = lines(actor, request, MOST_EXPORTED);
        if (lines.next() != null) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "export-too-large", MOST_EXPORTED);
        }
        Messages messages = Requests.messages(request);
        TableWriter table = SheetFormat.start(downloads, "audit-trail", messages.say("trail.title"), request, response);
        table.add(
                COLUMNS.stream().map(column -> messages.say("trail." + column)).toList());
        for (Iterator<TrailLine> each = told.of(actor, lines.items(), messages).iterator(); each.hasNext(); ) {
            TrailLine line = each.next();
            table.add(List.of(
                    line.recordedAt().toString(),
                    line.occurredAt().toString(),
                    messages.say("trail-kind." + line.kind()),
                    line.type(),
                    line.party().label(),
                    line.onBehalfOf() == null ? "" : line.onBehalfOf().label(),
                    line.accountName(),
                    line.what(),
                    line.subject(),
                    requireNonNullElse(line.address(), "")));
        }
        table.close();
    }

    private Page<TrailLines.PendingLine> lines(Actor actor, HttpServletRequest request, int size) {
        InputFormat inputFormat = Requests.isApi(request) ? InputFormat.PROGRAM : Forms.inputFormat(request);
        return trail.page(actor, TrailQuery.read(RequestReader.fields(request), inputFormat), size);
    }
}
