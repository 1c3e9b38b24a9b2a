package org.esimdesk.bench;

import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.inmemory.InMemoryEventStorageEngine;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Spring Boot with a web server and a database, and Axon with no aggregate. Not a component, so no portal finds it. */
@EnableAutoConfiguration
public class EmptyApplication {

    public static void main(String[] args) {

        SpringApplication.run(EmptyApplication.class, args);
    }

    @Bean
    EmbeddedEventStore events() {
        return EmbeddedEventStore.builder()
                .storageEngine(new InMemoryEventStorageEngine())
                .build();
    }

    @Bean
    CommandBus commands() {
        return SimpleCommandBus.builder().build();
    }

    @Bean
    RouterFunction<ServerResponse> page(JdbcClient jdbc) {
        return RouterFunctions.route()
                .GET(
                        "/login",
                        request -> ServerResponse.ok()
                                .body(jdbc.sql("SELECT 'Empty'")
                                        .query(String.class)
                                        .single()))
                .build();
    }
}
