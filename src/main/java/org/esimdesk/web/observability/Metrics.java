package org.esimdesk.web.observability;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.eventstore.log.EventLog;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Errors;
import org.esimdesk.web.layout.Requests;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** The portal's own gauges, and the rule that only a system administrator's token reads any metric. */
@Component
@ConditionalOnWebApplication
class Metrics extends OncePerRequestFilter implements MeterBinder {

    private final ObjectProvider<EventLog> log;
    private final ObjectProvider<JobQueue> jobs;

    Metrics(ObjectProvider<EventLog> log, ObjectProvider<JobQueue> jobs) {
        this.log = log;
        this.jobs = jobs;
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Gauge.builder("esim.events", () -> log.getObject().size()).register(meters);
        Gauge.builder("esim.jobs.waiting", () -> jobs.getObject().size()).register(meters);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Actor actor = Requests.actor(request);
        // The servlet path is decoded, so another spelling of the address does not get past.
        if (request.getServletPath().startsWith("/actuator/prometheus") && (actor == null || !actor.isHost())) {
            Errors.refuse(request, response, Refusal.forbidden("only-system-administrators"));
        } else {
            chain.doFilter(request, response);
        }
    }
}
