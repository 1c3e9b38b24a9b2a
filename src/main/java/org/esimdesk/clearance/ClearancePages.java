package org.esimdesk.clearance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.authorizations.Authorization;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Takes;
import org.esimdesk.fields.Between;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Submission;
import org.esimdesk.geo.Latitude;
import org.esimdesk.geo.Longitude;
import org.esimdesk.lines.Charts;
import org.esimdesk.maps.Answerable;
import org.esimdesk.maps.Drawings;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.portal.Downloads;
import org.esimdesk.portal.Requests;
import org.esimdesk.portal.Scene;
import org.esimdesk.portal.Section;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.screening.OnePosition;
import org.esimdesk.terminals.Terminal;
import org.esimdesk.terminals.Terminals;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** "May it transmit here?", and the territories in which a terminal is authorized. Neither stores anything. */
@Controller
@Order(20)
class ClearancePages implements Section {
    /** @param time now, if left out */
    record Whereabouts(
            String terminal,
            Latitude latitude,
            Longitude longitude,
            @Between(min = -500, max = 30_000) @Nullable Double altitudeM,
            @Nullable Instant time) {}

    private final Desk<Terminal> desk;
    private final Terminals terminals;
    private final Registers registers;
    private final Charts charts;
    private final Forms forms;
    private final Intake intake;
    private final Downloads downloads;
    private final Clock clock;

    ClearancePages(
            Desk<Terminal> desk,
            Terminals terminals,
            Registers registers,
            Charts charts,
            Forms forms,
            Intake intake,
            Downloads downloads,
            Clock clock) {
        this.desk = desk;
        this.terminals = terminals;
        this.registers = registers;
        this.charts = charts;
        this.forms = forms;
        this.intake = intake;
        this.downloads = downloads;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "clearance";
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.ENGINEERING;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.party().isAdministration() || actor.party().isOperator();
    }

    @GetMapping("/clearance")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        return page(forms.show(form(actor), new Entries(), request));
    }

    @PostMapping("/clearance")
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        return page(forms.take(form(actor), request, submission -> {
            Whereabouts asked = Binder.bind(Whereabouts.class, submission.entries(), Forms.dialect(request));
            Clearance clearance = clear(actor, asked, request);
            Scene.Mark there = new Scene.Mark(
                    Scene.MarkKind.POSITION,
                    clearance.terminal().name(),
                    asked.latitude.degrees(),
                    asked.longitude.degrees(),
                    null);
            return forms.again(form(actor), submission.entries(), request)
                    .addObject("clearance", clearance)
                    .addObject("scene", new Scene(List.of(), List.of(there)));
        }));
    }

    @PostMapping("/api/v1/clearance")
    @Takes(Whereabouts.class)
    @ResponseBody
    Clearance ask(@RequestAttribute Actor actor, HttpServletRequest request) {
        check(actor);
        try (Submission submission = intake.open()) {
            intake.read(request, submission);
            return clear(actor, Binder.bind(Whereabouts.class, submission.entries(), Dialect.PROGRAM), request);
        }
    }

    /** For an NCMC to load into its terminal (resolves 5.3). A disputed area needs every claimant's authorization. */
    @GetMapping({"/terminals/{id}/territories", "/api/v1/terminals/{id}/territories"})
    @ResponseBody
    void territories(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Terminal terminal = desk.open(actor, id).state();
        Rights rights = registers.readBy(actor.party()).rights(terminal);
        Instant now = clock.instant();
        Set<Party> authorizing = rights.authorizations().stream()
                .map(Authorization::grantor)
                .filter(grantor -> !rights.unseen().contains(grantor)
                        && rights.grant(grantor, null, now).authorized())
                .collect(Collectors.toSet());
        List<String> areas = authorizing.stream()
                .flatMap(grantor -> Answerable.by(grantor).stream())
                .filter(area -> authorizing.containsAll(area.administrations()))
                .map(Answerable::area)
                .distinct()
                .sorted()
                .toList();
        byte[] geoJson = Drawings.territories(charts.atlas(), areas).getBytes(UTF_8);
        downloads
                .start(
                        "territories-" + TypedText.identifierKey(terminal.name()) + ".geojson",
                        "application/geo+json",
                        request,
                        response)
                .write(geoJson);
    }

    private Clearance clear(Actor actor, Whereabouts asked, HttpServletRequest request) {
        Instant time = requireNonNullElse(asked.time, clock.instant());
        Terminal terminal = terminals.find(actor.party(), "terminal", asked.terminal, null, time);
        if (terminal.kind() == EsimKind.AERONAUTICAL && asked.altitudeM == null) {
            throw Refusal.invalid("altitudeM", "altitude-needed");
        }
        Registers.Reading reading = registers.readBy(actor.party());
        OnePosition position = new OnePosition(
                terminal.name(),
                time,
                asked.latitude.degrees(),
                asked.longitude.degrees(),
                requireNonNullElse(asked.altitudeM, Double.NaN));
        return new Clearing(charts.atlas(), terminal, reading.rights(terminal), position, Requests.words(request))
                .answer(reading.station(terminal).orElse(null));
    }

    private Form form(Actor actor) {
        check(actor);
        return Form.of("clearance.title", null, Whereabouts.class);
    }

    private void check(Actor actor) {
        if (!offeredTo(actor)) {
            throw Refusal.forbidden("only-administrations-and-operators");
        }
    }

    private static ModelAndView page(ModelAndView form) {
        form.setViewName("positions/clearance");
        return form;
    }
}
