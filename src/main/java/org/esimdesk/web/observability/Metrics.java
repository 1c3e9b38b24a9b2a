package org.esimdesk.web.observability;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Errors;
import org.esimdesk.web.layout.Requests;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** The portal's own gauges, and the rule that only a system administrator's token reads any metric. */
@Component
@ConditionalOnWebApplication
class Metrics extends OncePerRequestFilter implements MeterBinder {

    private final ObjectProvider<JdbcClient> jdbc;

    Metrics(ObjectProvider<JdbcClient> jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        gauge(meters, "esim.events", "SELECT COALESCE(MAX(log_index), -1) + 1 FROM event");
        gauge(meters, "esim.jobs.waiting", "SELECT COUNT(*) FROM job");
        gauge(meters, "esim.mail.failing", "SELECT COUNT(*) FROM outbox WHERE failure <> ''");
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

    private void gauge(MeterRegistry meters, String name, String query) {
        Gauge.builder(name, () -> jdbc.getObject().sql(query).query(Long.class).single())
                .register(meters);
    }
}
