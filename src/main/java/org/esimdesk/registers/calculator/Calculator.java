package org.esimdesk.registers.calculator;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.Uploads;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.resources.ApiInput;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Checks a station with no filing. It stores nothing. */
@Controller
@Order(56)
public class Calculator implements MenuSection {
    /** Any form with the fields {@code station} and {@code network} can show its checks from here. */
    public static final String PREVIEW = "/calculator/preview";

    private static final List<String> EXAMPLES = List.of("ship", "aircraft", "vehicle");
    private static final String STATION_FILE = "_station";

    /** @param network to check its envelope too */
    record Calculation(Station station, @Nullable String network) {}

    private final Assessments assessments;
    private final Networks networks;
    private final Forms forms;
    private final ApiPosts posts;

    Calculator(Assessments assessments, Networks networks, Forms forms, ApiPosts posts) {
        this.assessments = assessments;
        this.networks = networks;
        this.forms = forms;
        this.posts = posts;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.ENGINEERING;
    }

    @Override
    public String name() {
        return "calculator";
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return true;
    }

    @GetMapping("/calculator")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        return page(actor, forms.show(form(actor), new FormData(), request));
    }

    @GetMapping("/calculator/examples/{name}")
    ModelAndView example(@RequestAttribute Actor actor, @PathVariable String name, HttpServletRequest request)
            throws IOException {
        if (!EXAMPLES.contains(name)) {
            throw Refusal.notFound();
        }
        try (InputStream json = requireNonNull(Calculator.class.getResourceAsStream("/examples/" + name + ".json"))) {
            return page(actor, answer(actor, filledFrom(json, new FormData(), request), request));
        }
    }

    @PostMapping({"/calculator", "/calculator/examples/{name}"})
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        return page(actor, forms.take(form(actor), request, submission -> {
            try (InputStream json = Uploads.open(request, STATION_FILE).orElse(null)) {
                return answer(
                        actor,
                        json == null ? submission.formData() : filledFrom(json, submission.formData(), request),
                        request);
            } catch (IOException e) {
                throw Refusal.of(Refusal.Kind.INVALID, "bad-request");
            }
        }));
    }

    @PostMapping(PREVIEW)
    ModelAndView preview(@RequestAttribute Actor actor, HttpServletRequest request) {
        Binder binder = new Binder(RequestReader.fields(request), Forms.inputFormat(request));
        Calculation typed = binder.read(Calculation.class).orElse(null);
        ModelAndView results = new ModelAndView("registers/stations/preview");
        try {
            return typed == null ? results : results.addObject("sheet", AssessmentView.of(assess(actor, typed), true));
        } catch (Refusal unknownNetwork) {
            return results.addObject(
                    "sheet",
                    AssessmentView.of(assessments.of(requireNonNull(typed).station(), null), true));
        }
    }

    @PostMapping("/api/v1/calculator")
    @ApiInput(Calculation.class)
    @ResponseBody
    JsonAnswer<Assessment> calculate(@RequestAttribute Actor actor, HttpServletRequest request) {
        return posts.compute(
                actor, request, input -> assess(actor, Binder.bind(Calculation.class, input, InputFormat.PROGRAM)));
    }

    /** A file's numbers are a program's: read as typed, 28.3 MHz would be taken for 28.3 GHz. */
    private static FormData filledFrom(InputStream json, FormData typed, HttpServletRequest request)
            throws IOException {
        Station station = Binder.bind(Station.class, RequestReader.jsonFile(json), InputFormat.PROGRAM);
        return FormData.of(new Calculation(station, typed.text("network")), Forms.inputFormat(request));
    }

    private ModelAndView answer(Actor actor, FormData formData, HttpServletRequest request) {
        Assessment assessment = assess(actor, Binder.bind(Calculation.class, formData, Forms.inputFormat(request)));
        return forms.again(form(actor), formData, request).addObject("sheet", AssessmentView.of(assessment, true));
    }

    private Assessment assess(Actor actor, Calculation calculation) {
        String network = calculation.network();
        return assessments.of(
                calculation.station(), network == null ? null : networks.find(actor.party(), "network", network));
    }

    private Form form(Actor actor) {
        return Form.of("calculator.title", null, Calculation.class)
                .offering(FormOptions.NONE
                        .suggest("network", networks.names(actor.party()))
                        .previewAt(PREVIEW));
    }

    private static ModelAndView page(Actor actor, ModelAndView form) {
        form.setViewName("registers/stations/calculator");
        return form.addObject("examples", EXAMPLES)
                .addObject("mayFile", actor.mayChange() && actor.party().isAdministration());
    }
}
