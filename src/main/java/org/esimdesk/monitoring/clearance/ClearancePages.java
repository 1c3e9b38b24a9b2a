package org.esimdesk.monitoring.clearance;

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
import org.esimdesk.engineering.atlas.AreaAdministrations;
import org.esimdesk.engineering.atlas.MapGeoJson;
import org.esimdesk.engineering.screening.OnePosition;
import org.esimdesk.monitoring.boundaries.CurrentAtlas;
import org.esimdesk.registers.authorizations.Authorization;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.MapScene;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.ApiInput;
import org.esimdesk.web.resources.Resource;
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
class ClearancePages implements MenuSection {
    /** @param time now, if left out */
    record Whereabouts(
            String terminal,
            Latitude latitude,
            Longitude longitude,
            @Between(min = -500, max = 30_000) @Nullable Double altitudeM,
            @Nullable Instant time) {}

    private final Resource<Terminal> resource;
    private final Terminals terminals;
    private final RegisterReader registers;
    private final CurrentAtlas currentAtlas;
    private final Forms forms;
    private final ApiPosts posts;
    private final Downloads downloads;
    private final Clock clock;

    ClearancePages(
            Resource<Terminal> resource,
            Terminals terminals,
            RegisterReader registers,
            CurrentAtlas currentAtlas,
            Forms forms,
            ApiPosts posts,
            Downloads downloads,
            Clock clock) {
        this.resource = resource;
        this.terminals = terminals;
        this.registers = registers;
        this.currentAtlas = currentAtlas;
        this.forms = forms;
        this.posts = posts;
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
        return page(forms.show(form(actor), new FormData(), request));
    }

    @PostMapping("/clearance")
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        return page(forms.take(form(actor), request, submission -> {
            Whereabouts asked = Binder.bind(Whereabouts.class, submission.formData(), Forms.inputFormat(request));
            Clearance clearance = clear(actor, asked, request);
            MapScene.Marker there = new MapScene.Marker(
                    MapScene.MarkKind.POSITION,
                    clearance.terminal().name(),
                    asked.latitude.degrees(),
                    asked.longitude.degrees(),
                    null);
            return forms.again(form(actor), submission.formData(), request)
                    .addObject("clearance", clearance)
                    .addObject("scene", new MapScene(List.of(), List.of(there)));
        }));
    }

    @PostMapping("/api/v1/clearance")
    @ApiInput(Whereabouts.class)
    @ResponseBody
    JsonAnswer<Clearance> ask(@RequestAttribute Actor actor, HttpServletRequest request) {
        check(actor);
        return posts.compute(
                actor,
                request,
                input -> clear(actor, Binder.bind(Whereabouts.class, input, InputFormat.PROGRAM), request));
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
        Terminal terminal = resource.open(actor, id).state();
        TerminalRights rights = registers.readBy(actor.party()).rights(terminal);
        Instant now = clock.instant();
        Set<Party> authorizing = rights.authorizations().stream()
                .map(Authorization::grantor)
                .filter(grantor -> !rights.unseen().contains(grantor)
                        && rights.grant(grantor, null, now).authorized())
                .collect(Collectors.toSet());
        List<String> areas = authorizing.stream()
                .flatMap(grantor -> AreaAdministrations.by(grantor).stream())
                .filter(area -> authorizing.containsAll(area.administrations()))
                .map(AreaAdministrations::area)
                .distinct()
                .sorted()
                .toList();
        byte[] geoJson = MapGeoJson.territories(currentAtlas.atlas(), areas).getBytes(UTF_8);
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
        RegisterReader.PartyReading reading = registers.readBy(actor.party());
        OnePosition position = new OnePosition(
                terminal.name(),
                time,
                asked.latitude.degrees(),
                asked.longitude.degrees(),
                requireNonNullElse(asked.altitudeM, Double.NaN));
        return new ClearanceCheck(
                        currentAtlas.atlas(), terminal, reading.rights(terminal), position, Requests.messages(request))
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
        form.setViewName("monitoring/clearance");
        return form;
    }
}
