package org.esimdesk.oversight.statistics;

import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.List;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.resources.ApiInput;
import org.esimdesk.web.resources.ListTable;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.Paging;
import org.esimdesk.web.resources.Resource;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The records behind a figure. Their own resource lists them, under its access rule. */
@Controller
class RecordsPages {
    record FigureQuery(
            String figure,
            @Nullable LocalDate from,
            @Nullable LocalDate until,
            @Nullable String cursor) {}

    /** @param path its page, which is also its path below {@code /api/v1} */
    record CountedRecord(String id, String title, String path) {}

    private record ShownRecords(ListTable table, @Nullable String next) {}

    private final StatisticsRequests requests;
    private final Dashboards dashboards;
    private final DirectorsReports directors;
    private final List<Resource<?>> resources;

    RecordsPages(
            StatisticsRequests requests,
            Dashboards dashboards,
            DirectorsReports directors,
            List<Resource<?>> resources) {
        this.requests = requests;
        this.dashboards = dashboards;
        this.directors = directors;
        this.resources = resources;
    }

    @GetMapping("/reports/records")
    ModelAndView page(HttpServletRequest request) {
        StatisticsQuery asked = requests.in(request);
        CountedRows rows = selection(asked, request);
        Resource<?> resource = desk(rows);
        ShownRecords shown = shown(resource, asked, rows, RequestReader.fields(request));
        String chart = "reports.chart." + rows.figure().replaceFirst("\\..*", "");
        boolean directorsOwn = directors.find(asked, rows.figure()).isPresent();
        return new ModelAndView("oversight/statistics/records")
                .addObject(
                        "heading",
                        rows.figure().contains(".")
                                ? Phrase.of("reports.of", Phrase.of(chart), rows.label())
                                : rows.label())
                .addObject("section", directorsOwn ? "directors-report" : "reports")
                .addObject("period", asked.period())
                .addObject("table", shown.table())
                .addObject(
                        "next",
                        shown.next() == null
                                ? null
                                : "?"
                                        + RequestReader.fields(request)
                                                .set("cursor", shown.next())
                                                .toQuery());
    }

    @GetMapping("/api/v1/reports/records")
    @ApiInput(FigureQuery.class)
    @ResponseBody
    Page<CountedRecord> countedRecords(HttpServletRequest request) {
        StatisticsQuery asked = requests.in(request);
        CountedRows rows = selection(asked, request);
        return counted(desk(rows), asked, rows, RequestReader.fields(request));
    }

    private CountedRows selection(StatisticsQuery asked, HttpServletRequest request) {
        String figure = RequestReader.fields(request).text("figure");
        return dashboards
                .find(asked, figure)
                .or(() -> directors.find(asked, figure))
                .orElseThrow(() -> Refusal.invalid("figure", "unknown-figure"));
    }

    private Resource<?> desk(CountedRows rows) {
        return resources.stream()
                .filter(resource -> resource.name().equals(rows.resource()))
                .findFirst()
                .orElseThrow();
    }

    private static ShownRecords shown(Resource<?> resource, StatisticsQuery asked, CountedRows rows, FormData query) {
        Page<Listing.RowValues> page = resource.listing().values(asked.actor(), behind(resource, asked, rows, query));
        return new ShownRecords(ListTable.of(resource, page.items(), asked.messages()), page.next());
    }

    private static <S> Page<CountedRecord> counted(
            Resource<S> resource, StatisticsQuery asked, CountedRows rows, FormData query) {
        return resource.records(asked.actor(), behind(resource, asked, rows, query))
                .map(reader -> new CountedRecord(
                        reader.id(),
                        asked.messages().show(resource.title(reader.state())),
                        resource.path(reader.id())));
    }

    private static PageQuery behind(Resource<?> resource, StatisticsQuery asked, CountedRows rows, FormData paging) {
        return resource.firstPage(asked.actor(), rows.records(), resource.usualSort(), Paging.size(paging))
                .from(Paging.cursor(paging));
    }
}
