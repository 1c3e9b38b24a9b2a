package org.esimdesk.eventstore.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.eventstore.log.LogTail;
import org.esimdesk.eventstore.views.ViewQueries;
import org.esimdesk.testing.Portal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class ConditionTest {
    private static final Condition OWN = Condition.where("v.party = ?", "DNK");
    private static final Condition FIRST_HUNDREDS = Condition.among(
            IntStream.rangeClosed(1, 300).mapToObj(String::valueOf).toList());

    private final SingleConnectionDataSource source = new SingleConnectionDataSource("jdbc:h2:mem:", true);
    private final JdbcClient jdbc = JdbcClient.create(source);
    private final ViewQueries queries = new ViewQueries(jdbc, Portal.shared().bean(LogTail.class));

    @BeforeEach
    void fill() {
        jdbc.sql("""
                CREATE TABLE event (log_index BIGINT);
                CREATE TABLE item (id VARCHAR, party VARCHAR, PRIMARY KEY (id, party));
                INSERT INTO item SELECT X, CASE WHEN MOD(X, 2) = 0 THEN 'DNK' ELSE 'NOR' END FROM SYSTEM_RANGE(1, 5000)""").update();
    }

    @AfterEach
    void close() {
        source.destroy();
    }

    @Test
    void listedIdsAreLookedUpWhereH2WouldReadTheWholeTable() {
        Condition both = OWN.and(FIRST_HUNDREDS.and(Condition.where("LENGTH(v.id) > 0")));

        assertThat(plan(both.sql())).contains("scanCount: 5001");
        assertThat(plan(both.byKeys())).contains("scanCount: 301");
        assertThat(queries.allIds("item", both)).hasSize(150);
    }

    @Test
    void idsThatAreOnlyOneWayToMatchLimitNothing() {
        for (Condition either : List.of(
                FIRST_HUNDREDS.or(OWN), FIRST_HUNDREDS.inside("NOT (%s)").or(OWN))) {
            assertThat(queries.allIds("item", either.and(Condition.ALWAYS))).contains("2", "5000");
        }
    }

    private String plan(String where) {
        return jdbc.sql("EXPLAIN ANALYZE SELECT * FROM item v WHERE " + where)
                .param("DNK")
                .query(String.class)
                .single();
    }
}
