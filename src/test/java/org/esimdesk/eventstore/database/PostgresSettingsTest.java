package org.esimdesk.eventstore.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionTemplate;

/** A server that somebody else has set up. */
class PostgresSettingsTest {
    private static DriverManagerDataSource database(String encoding, String setting) {
        String url = org.esimdesk.testing.PostgresServer.shared().newDatabaseUrl(encoding);
        return new DriverManagerDataSource(url + "&options=-c%20" + setting);
    }

    @ParameterizedTest
    @CsvSource({"off, on", "local, local", "remote_apply, remote_apply"})
    void aWriteWaitsForTheDiskWhateverTheServersHabit(String habit, String used) {
        DriverManagerDataSource database = database("UTF8", "synchronous_commit=" + habit);
        JdbcTemplate jdbc = new JdbcTemplate(database);

        String inWrite = new TransactionTemplate(new DataSourceTransactionManager(database)).execute(status -> {
            new Postgres(jdbc).beginWrite();
            return jdbc.queryForObject("SHOW synchronous_commit", String.class);
        });

        assertThat(inWrite).isEqualTo(used);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LATIN1", "SQL_ASCII"})
    void aDatabaseThatCannotHoldEveryScriptIsRefused(String encoding) {
        assertThat(Refusals.said(Refusals.of(() -> Postgres.checkEncoding(database(encoding, "jit=off")))))
                .contains(encoding, "UTF8");
    }

    @Test
    void aServerThatHasBecomeAStandbyIsAnOutage() {
        JdbcTemplate standby = new JdbcTemplate(database("UTF8", "default_transaction_read_only=on"));

        Throwable failure = catchThrowable(() -> standby.execute("CREATE TABLE any_table (id INT)"));

        assertThat(Outage.behind(failure).map(Refusals::code)).hasValue("store-unavailable");
    }
}
