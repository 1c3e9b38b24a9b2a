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
@Order(65)
class DashboardPages implements Section {
    private final Questions questions;
    private final Dashboards dashboards;

    DashboardPages(Questions questions, Dashboards dashboards) {
        this.questions = questions;
        this.dashboards = dashboards;
    }

    @Override
    public String name() {
        return "reports";
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return !actor.isHost();
    }

    @GetMapping("/reports")
    ModelAndView page(HttpServletRequest request) {
        return questions.page("reports/dashboard", request, dashboards::of);
    }

    @GetMapping("/api/v1/reports")
    @Takes(ReportPeriod.class)
    @ResponseBody
    Dashboards.Dashboard dashboard(HttpServletRequest request) {
        return dashboards.of(questions.in(request));
    }
}
