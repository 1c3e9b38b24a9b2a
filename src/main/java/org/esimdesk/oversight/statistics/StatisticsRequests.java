package org.esimdesk.oversight.statistics;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.function.Function;
import org.esimdesk.eventstore.Store;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Problem;
import org.esimdesk.web.layout.Requests;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Reads what a request asks of a report. */
@Component
class StatisticsRequests {
    private final Store store;

    StatisticsRequests(Store store) {
        this.store = store;
    }

    StatisticsQuery in(HttpServletRequest request) {
        InputFormat format = Requests.isApi(request) ? InputFormat.PROGRAM : Forms.inputFormat(request);
        return new StatisticsQuery(
                requireNonNull(Requests.actor(request)),
                ReportPeriod.read(RequestReader.fields(request), format),
                store.now(),
                Requests.messages(request));
    }

    /** A period that cannot be read keeps the page, with what was typed. */
    ModelAndView page(String template, HttpServletRequest request, Function<StatisticsQuery, Record> report) {
        ModelAndView page = new ModelAndView(template, Map.of("query", RequestReader.fields(request)));
        try {
            return page.addObject("report", report.apply(in(request)));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            page.setStatus(HttpStatus.BAD_REQUEST);
            return page.addObject("problem", Problem.of(refusal.kind().status(), refusal, Requests.messages(request)));
        }
    }
}
