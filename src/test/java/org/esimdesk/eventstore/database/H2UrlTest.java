package org.esimdesk.eventstore.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.app.cli.Launcher;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** An H2 URL in the settings gets the same care as the data folder's own. */
class H2UrlTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    @Test
    void itLocksTheFolderAndGetsThePortalsSettingsBesideItsOwn() {
        String url = "--spring.datasource.url=jdbc:h2:file:" + elsewhere.resolve("own")
                + ";write_delay=500;CACHE_SIZE=32768";
        try (Portal portal = Portal.on(folder, url)) {
            JdbcTemplate jdbc = portal.bean(JdbcTemplate.class);
            Function<String, List<String>> setting = name -> jdbc.queryForList(
                    "SELECT DISTINCT setting_value FROM information_schema.settings WHERE setting_name = ?",
                    String.class,
                    name);

            assertThat(Stream.of("WRITE_DELAY", "CACHE_SIZE", "RETENTION_TIME", "QUERY_CACHE_SIZE"))
                    .flatMap(setting)
                    .containsExactly("0", "32768", "1000", "128");
            assertThat(Refusals.code(() -> new Launcher(folder, List.of(url)).openStore()))
                    .isEqualTo("folder-in-use");
            assertThat(elsewhere.resolve("own.mv.db")).exists();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /srv/desk                      | retry:/srv/desk;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE; | /srv
            retry:/srv/desk;               | retry:/srv/desk;WRITE_DELAY=0;                        | /srv
            file:/srv/desk;INIT=A\\;B      | retry:/srv/desk;INIT=A\\;B;WRITE_DELAY=0;             | /srv
            /srv/desk;AUTO_SERVER=TRUE     | retry:/srv/desk;AUTO_SERVER=TRUE;WRITE_DELAY=0;QUERY  | /srv
            """)
    void aFileKeepsItsPlaceAndItsOwnSettings(String given, String start, Path watched) {
        H2Url url = new H2Url("jdbc:h2:" + given);

        assertThat(url.completed()).startsWith("jdbc:h2:" + start);
        assertThat(url.folder()).hasValue(watched);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdbc:h2:mem:desk;DB_CLOSE_DELAY=-1", "jdbc:h2:tcp://127.0.0.1/desk"})
    void whatIsNoFileOfThisProcessIsLeftAsItIs(String given) {
        assertThat(new H2Url(given).completed()).isEqualTo(given);
        assertThat(new H2Url(given).folder()).isEmpty();
    }
}
