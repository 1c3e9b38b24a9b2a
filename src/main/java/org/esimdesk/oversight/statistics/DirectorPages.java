package org.esimdesk.oversight.statistics;

import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.resources.ApiInput;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Order(66)
class DirectorPages implements MenuSection {
    private final StatisticsRequests requests;
    private final DirectorsReports reports;

    DirectorPages(StatisticsRequests requests, DirectorsReports reports) {
        this.requests = requests;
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
        return requests.page("oversight/statistics/director", request, reports::of);
    }

    @GetMapping("/api/v1/directors-report")
    @ApiInput(ReportPeriod.class)
    @ResponseBody
    DirectorsReports.DirectorsReport directorsReport(HttpServletRequest request) {
        return reports.of(requests.in(request));
    }
}
