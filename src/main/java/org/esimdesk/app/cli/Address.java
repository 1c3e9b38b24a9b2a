package org.esimdesk.app.cli;

import java.util.stream.Stream;
import org.esimdesk.web.layout.PortalSettings;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;

/** Where a browser finds the portal, for what the command line prints. */
final class Address {
    private Address() {}

    static String of(ApplicationContext application, String path) {
        return application.getBean(PortalSettings.class).link(() -> local(application.getEnvironment()), path);
    }

    private static String local(Environment settings) {
        String bound = settings.getProperty("server.address", "0.0.0.0");
        String host = bound.matches("0\\.0\\.0\\.0|::") ? "localhost" : bound;
        boolean tls = Stream.of("key-store", "certificate", "bundle")
                .anyMatch(name -> settings.containsProperty("server.ssl." + name));
        return "%s://%s:%s"
                .formatted(
                        tls ? "https" : "http",
                        host.contains(":") ? "[" + host + "]" : host,
                        settings.getProperty("local.server.port", settings.getProperty("server.port", "8080")));
    }
}
