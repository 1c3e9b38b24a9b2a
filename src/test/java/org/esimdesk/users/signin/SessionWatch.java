package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.catalina.core.StandardContext;
import org.esimdesk.testing.Portal;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.util.SerializationUtils;
import org.springframework.web.servlet.DispatcherServlet;

/** Collects what a portal puts in its sessions. */
final class SessionWatch implements HttpSessionAttributeListener {

    private final List<Object> values = new CopyOnWriteArrayList<>();

    static SessionWatch on(Portal portal) {
        WebServerApplicationContext application = (WebServerApplicationContext)
                portal.bean(DispatcherServlet.class).getWebApplicationContext();
        TomcatWebServer server = (TomcatWebServer) application.getWebServer();
        SessionWatch watch = new SessionWatch();
        ((StandardContext) server.getTomcat().getHost().findChildren()[0]).addApplicationEventListener(watch);
        return watch;
    }

    @Override
    public void attributeAdded(HttpSessionBindingEvent event) {
        values.add(event.getSession().getAttribute(event.getName()));
    }

    @Override
    public void attributeReplaced(HttpSessionBindingEvent event) {
        attributeAdded(event);
    }

    /** On PostgreSQL the sessions are not Tomcat's, and are serialized in earnest. */
    void expectAllSerializable() {
        if (Portal.onPostgres()) {
            return;
        }
        assertThat(values)
                .isNotEmpty()
                .allSatisfy(value -> assertThat(SerializationUtils.clone((Serializable) value))
                        .hasSameClassAs(value));
        values.clear();
    }
}
