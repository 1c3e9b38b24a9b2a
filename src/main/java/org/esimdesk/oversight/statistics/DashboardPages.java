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
@Order(65)
class DashboardPages implements MenuSection {
    private final StatisticsRequests requests;
    private final Dashboards dashboards;

    DashboardPages(StatisticsRequests requests, Dashboards dashboards) {
        this.requests = requests;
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
        return requests.page("oversight/statistics/dashboard", request, dashboards::of);
    }

    @GetMapping("/api/v1/reports")
    @ApiInput(ReportPeriod.class)
    @ResponseBody
    Dashboards.Dashboard dashboard(HttpServletRequest request) {
        return dashboards.of(requests.in(request));
    }
}
