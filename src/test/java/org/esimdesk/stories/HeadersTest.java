package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.Test;

/** Entity tags and {@code Content-Language}, as RFC 9110 has them. */
class HeadersTest {
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report();

    private Reply note(String ifMatch) {
        return cast.affected.api().with("If-Match", ifMatch).post(report.path() + "/note", Map.of("text", "Ring them"));
    }

    @Test
    void theTagChangesWithTheBodyAndAVersionStillMatches() {
        Reply read = report.seenBy(cast.affected);
        String version = "\"" + read.text("/version") + "\"";

        String noted = note(read.header("ETag")).expect(200).header("ETag");

        assertThat(noted)
                .isNotEqualTo(read.header("ETag"))
                .isEqualTo(report.seenBy(cast.affected).header("ETag"));
        cast.affected.api().with("If-None-Match", noted).get(report.path()).expect(304);
        note(read.header("ETag")).expectRefusal(412, "stale");
        note("\"other\", " + noted).expect(200);
        note(version).expect(200);
        report.act(cast.notifying, "acknowledge");
        note(version).expectRefusal(412, "stale");
        note("*").expect(200);
    }

    @Test
    void aWeakTagNeverMatches() {
        Reply read = report.seenBy(cast.affected);

        note("W/" + read.header("ETag")).expectRefusal(412, "stale");
        note("W/\"" + read.text("/version") + "\"").expectRefusal(412, "stale");
    }

    /** A body that changed at every reading would make its tag useless. The tag is compared before the input is read. */
    @Test
    void theTagOfEveryKindOfRecordMatchesUntilItChanges() {
        Set<String> tried = new TreeSet<>();
        for (String account : List.of("officer.dnk", "officer.nor")) {
            Api api = Portal.demo().api("demo-" + account);
            for (Resource<?> resource : Portal.demo().beans(Resource.class)) {
                for (String id : api.get("/" + resource.name() + "?limit=3").each("/items", "/id")) {
                    String path = "/" + resource.name() + "/" + id;
                    Reply read = api.get(path).expect(200);
                    api.with("If-None-Match", read.header("ETag")).get(path).expect(304);
                    for (String action :
                            read.each("/actions", "").stream().limit(1).toList()) {
                        api.with("If-Match", read.header("ETag"))
                                .post(path + "/" + action, Map.of("noSuchField", 1))
                                .expect(400);
                        tried.add(resource.name());
                    }
                }
            }
        }
        assertThat(tried).contains("cases", "authorizations", "networks", "terminals");
    }

    @Test
    void everyAnswerThatDiffersByLanguageNamesItsLanguage() {
        Set<String> translated = new TreeSet<>();
        for (Routes.Route route : Routes.of(Portal.shared())) {
            if (route.method().equals("GET") && route.pattern().startsWith("/api/v1/")) {
                String path = route.pattern()
                        .substring("/api/v1".length())
                        .replace("/authorizations/{id}", cast.authorization.path())
                        .replace("{id}", report.id())
                        .replace("{sha256}", "none");
                Reply french = cast.notifying.api().get(path + "?lang=fr");
                if (!french.body()
                        .equals(cast.notifying.api().get(path + "?lang=ru").body())) {
                    assertThat(french.header("Content-Language")).as(path).isEqualTo("fr");
                    translated.add(path + " " + french.status());
                }
            }
        }
        assertThat(translated)
                .contains(
                        "/notices 200",
                        "/trail 200",
                        "/cases/export 200",
                        report.path() + "/report.pdf 200",
                        "/backups 403");
        assertThat(report.seenBy(cast.affected).header("Content-Language")).isEmpty();
    }

    @Test
    void aLetterFetchedByABrowserNamesItsLanguageToo() {
        assertThat(cast.affected
                        .signIn()
                        .open(report.path() + "/report.pdf?lang=ar")
                        .header("Content-Language"))
                .isEqualTo("ar");
    }
}
