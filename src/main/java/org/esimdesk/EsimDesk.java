package org.esimdesk;

import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.events.MovableClock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;
import tools.jackson.databind.json.JsonMapper;

/** The application. {@code Launcher} starts it on a store. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public class EsimDesk {
    @Bean
    MovableClock clock() {
        return new MovableClock();
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }
}
