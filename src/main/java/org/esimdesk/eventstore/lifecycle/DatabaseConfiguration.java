package org.esimdesk.eventstore.lifecycle;

import org.esimdesk.eventstore.database.Database;
import org.esimdesk.eventstore.database.H2;
import org.esimdesk.eventstore.database.H2Url;
import org.esimdesk.eventstore.database.Postgres;
import org.esimdesk.eventstore.database.StoreSettings;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {

    @Bean
    Database database(@Value("${spring.datasource.url}") String url, JdbcTemplate jdbc, StoreSettings settings) {
        return Database.isPostgres(url) ? new Postgres(jdbc) : new H2(jdbc, new H2Url(url), settings.dataDir());
    }

    /** A restore brings the schema that its backup has, and so does its own migrating. */
    @Bean
    FlywayMigrationStrategy migration(
            @Value("${spring.datasource.url}") String url, @Value("${esim.restoring:false}") boolean restoring) {
        return flyway -> {
            if (Database.isPostgres(url)) {
                Postgres.checkEncoding(flyway.getConfiguration().getDataSource());
            }
            if (!restoring) {
                Releases.migrate(flyway);
            }
        };
    }
}
