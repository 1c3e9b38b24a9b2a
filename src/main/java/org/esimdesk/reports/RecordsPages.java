package org.esimdesk.reports;

import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.List;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.ListTable;
import org.esimdesk.desks.Takes;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Intake;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The records behind a figure. Their own desk lists them, under its access rule. */
@Controller
class RecordsPages {
    record FigureQuery(
            String figure,
            @Nullable LocalDate from,
            @Nullable LocalDate until,
            @Nullable String cursor) {}

    /** @param path its page, which is also its path below {@code /api/v1} */
    record CountedRecord(String id, String title, String path) {}

    private record Shown(ListTable table, @Nullable String next) {}

    private final Questions questions;
    private final Dashboards dashboards;
    private final DirectorsReports directors;
    private final List<Desk<?>> desks;

    RecordsPages(Questions questions, Dashboards dashboards, DirectorsReports directors, List<Desk<?>> desks) {
        this.questions = questions;
        this.dashboards = dashboards;
        this.directors = directors;
        this.desks = desks;
    }

    @GetMapping("/reports/records")
    ModelAndView page(HttpServletRequest request) {
        Question question = questions.in(request);
        Selection selection = selection(question, request);
        Desk<?> desk = desk(selection);
        Shown shown = shown(desk, question, selection, Intake.fields(request));
        String chart = "reports.chart." + selection.figure().replaceFirst("\\..*", "");
        boolean directorsOwn = directors.find(question, selection.figure()).isPresent();
        return new ModelAndView("reports/records")
                .addObject(
                        "heading",
                        selection.figure().contains(".")
                                ? Phrase.of("reports.of", Phrase.of(chart), selection.label())
                                : selection.label())
                .addObject("section", directorsOwn ? "directors-report" : "reports")
                .addObject("period", question.period())
                .addObject("table", shown.table())
                .addObject(
                        "next",
                        shown.next() == null
                                ? null
                                : "?"
                                        + Intake.fields(request)
                                                .set("cursor", shown.next())
                                                .toQuery());
    }

    @GetMapping("/api/v1/reports/records")
    @Takes(FigureQuery.class)
    @ResponseBody
    Page<CountedRecord> countedRecords(HttpServletRequest request) {
        Question question = questions.in(request);
        Selection selection = selection(question, request);
        return counted(desk(selection), question, selection, Intake.fields(request));
    }

    private Selection selection(Question question, HttpServletRequest request) {
        String figure = Intake.fields(request).text("figure");
        return dashboards
                .find(question, figure)
                .or(() -> directors.find(question, figure))
                .orElseThrow(() -> Refusal.invalid("figure", "unknown-figure"));
    }

    private Desk<?> desk(Selection selection) {
        return desks.stream()
                .filter(desk -> desk.name().equals(selection.desk()))
                .findFirst()
                .orElseThrow();
    }

    private static <S> Shown shown(Desk<S> desk, Question question, Selection selection, Entries query) {
        Page<Attempt<S>> page = desk.among(question.actor(), selection.records(), query);
        return new Shown(ListTable.of(desk, page.items(), question.words()), page.next());
    }

    private static <S> Page<CountedRecord> counted(
            Desk<S> desk, Question question, Selection selection, Entries query) {
        return desk.among(question.actor(), selection.records(), query)
                .map(reader -> new CountedRecord(
                        reader.id(), question.words().show(desk.title(reader.state())), desk.path(reader.id())));
    }
}
