package org.esimdesk.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.esimdesk.EsimDesk;
import org.esimdesk.eventstore.database.DataFolder;
import org.esimdesk.eventstore.database.Database;
import org.esimdesk.eventstore.database.H2Url;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.eventstore.lifecycle.Installation;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertiesPropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * Starts the application on a store. Closing the context releases the folder.
 *
 * @param folder where the store is, unless {@code spring.datasource.url} names a database
 * @param properties Spring's properties, each as {@code --name=value}
 */
public record Launcher(Path folder, List<String> properties) {
    private static final String DATABASE_URL = "spring.datasource.url";
    private static final String DEMO = "esim.demo";
    private static final String PROCESS = "esim.process";

    /** @param whenReady runs after the demo is filled, and before the health check first answers 200 */
    public ConfigurableApplicationContext serve(boolean demo, Consumer<ConfigurableApplicationContext> whenReady) {

        // The demo's passwords and tokens are public, so no setting may open it to the network.
        Map<String, Object> forced = demo
                ? Map.of(DEMO, true, PROCESS, StoreSettings.SERVING, "server.address", "127.0.0.1")
                : Map.of(DEMO, false, PROCESS, StoreSettings.SERVING);
        return run(new SpringApplicationBuilder(EsimDesk.class).listeners(whenStarted(whenReady)), forced, true);
    }

    /** Opens a store that exists, real or demo, with no web server. */
    public ConfigurableApplicationContext openStore() {

        return run(withoutServer().listeners(whenStarted(Launcher::checkUsable)), Map.of(DEMO, false), false);
    }

    /** Opens a store that may be new, and leaves its schema to the restore. */
    public ConfigurableApplicationContext openForRestore() {
        return run(withoutServer(), Map.of(DEMO, false, "esim.restoring", true), true);
    }

    private static void checkUsable(ConfigurableApplicationContext store) {
        store.getBean(StoreOpener.class).checkWhole();
        if (store.getBean(Installation.class).kind().isEmpty()) {
            throw Refusal.conflict("database-empty");
        }
    }

    private static SpringApplicationBuilder withoutServer() {
        return new SpringApplicationBuilder(EsimDesk.class)
                .web(WebApplicationType.NONE)
                .lazyInitialization(true);
    }

    private static ApplicationListener<?> whenStarted(Consumer<ConfigurableApplicationContext> work) {
        return event -> {
            if (event instanceof ApplicationReadyEvent started) {
                work.accept(started.getApplicationContext());
            }
        };
    }

    private ConfigurableApplicationContext run(
            SpringApplicationBuilder application, Map<String, Object> forced, boolean mayCreate) {
        return application
                .initializers(context -> {
                    addSettingsFile(context.getEnvironment());
                    Map<String, Object> settings = new HashMap<>(forced);
                    settings.put("esim.data-dir", folder.toAbsolutePath().normalize());
                    settings.put(DATABASE_URL, claimDatabase(context, mayCreate));
                    context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("launcher", settings));
                    addDefaults(context.getEnvironment());
                })
                .run(properties.toArray(String[]::new));
    }

    /** The installation's own settings give way to options and environment variables, and go before the defaults. */
    private void addSettingsFile(ConfigurableEnvironment environment) {
        Path file = new StoreSettings(folder).settingsFile();
        if (Files.exists(file)) {
            try (InputStream content = Files.newInputStream(file)) {
                Properties settings = new Properties();
                settings.load(new StringReader(ProofFiles.decode(content).replace("\uFEFF", "")));
                environment
                        .getPropertySources()
                        .addAfter(
                                StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
                                new PropertiesPropertySource("installation", settings));
            } catch (IOException | IllegalArgumentException e) {
                throw Refusal.unreadable("file-unreadable", file);
            }
        }
    }

    /** Adds the defaults that depend on other settings, such as the kind of database. */
    private static void addDefaults(ConfigurableEnvironment environment) {
        Map<String, Object> defaults =
                new HashMap<>(Database.defaultsFor(environment.getRequiredProperty(DATABASE_URL)));
        defaults.put(PROCESS, "esim-desk");
        if (environment.getProperty("esim.public-url", "").startsWith("https:")) {
            defaults.put("server.servlet.session.cookie.secure", true);
        }
        environment.getPropertySources().addLast(new MapPropertySource("derived", defaults));
    }

    /**
     * Gives the URL to connect to. H2 takes one process at a time, wherever its file is, so the folder is locked for
     * it.
     */
    private String claimDatabase(ConfigurableApplicationContext context, boolean mayCreate) {
        String given = context.getEnvironment().getProperty(DATABASE_URL);
        if (given != null && !H2Url.isOne(given)) {
            return given;
        }
        if (given == null && !mayCreate && !DataFolder.holdsStore(folder)) {
            throw Refusal.conflict("no-store", folder.toAbsolutePath().normalize());
        }
        DataFolder locked = lock(context);
        return given == null ? locked.databaseUrl() : new H2Url(given).completed();
    }

    private DataFolder lock(ConfigurableApplicationContext context) {
        DataFolder locked = DataFolder.open(folder);
        // Registered first, so released last: after the database has closed.
        ((DefaultSingletonBeanRegistry) context.getBeanFactory()).registerDisposableBean("dataFolder", locked::close);
        return locked;
    }
}
