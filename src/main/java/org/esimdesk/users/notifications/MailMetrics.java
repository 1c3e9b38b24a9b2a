package org.esimdesk.users.notifications;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The gauge of mail that could not be sent. */
@Component
@ConditionalOnWebApplication
class MailMetrics implements MeterBinder {
    private final ObjectProvider<JdbcClient> jdbc;

    MailMetrics(ObjectProvider<JdbcClient> jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Gauge.builder(
                        "esim.mail.failing",
                        () -> jdbc.getObject()
                                .sql("SELECT COUNT(*) FROM outbox WHERE failure <> ''")
                                .query(Long.class)
                                .single())
                .register(meters);
    }
}
