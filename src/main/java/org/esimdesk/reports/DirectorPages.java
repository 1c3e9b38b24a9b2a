package org.esimdesk.reports;

import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.desks.Takes;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Section;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Order(66)
class DirectorPages implements Section {
    private final Questions questions;
    private final DirectorsReports reports;

    DirectorPages(Questions questions, DirectorsReports reports) {
        this.questions = questions;
        this.reports = reports;
    }

    @Override
    public String name() {
        return "directors-report";
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.party().isBureau();
    }

    @GetMapping("/directors-report")
    ModelAndView page(HttpServletRequest request) {
        return questions.page("reports/director", request, reports::of);
    }

    @GetMapping("/api/v1/directors-report")
    @Takes(ReportPeriod.class)
    @ResponseBody
    DirectorsReports.DirectorsReport directorsReport(HttpServletRequest request) {
        return reports.of(questions.in(request));
    }
}
