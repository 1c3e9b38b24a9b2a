package org.esimdesk.web.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    private final Member manager = Portal.shared().account("AND", Role.MANAGER);

    @Test
    void aProgramGetsAProblemDocument() {
        Reply missing = manager.api().get("/no-such-thing").expectRefusal(404, "not-found");
        assertThat(missing.header("Content-Type")).startsWith("application/problem+json");
        manager.api().post("/accounts", "{\"name\": ").expectRefusal(400, "not-json");
        manager.api().post("/tasks").expectRefusal(405, "wrong-method");
        manager.api().post("/me", Map.of("colour", "red")).expectBadField("colour", "unknown-field");
    }

    @Test
    void aPersonGetsAPageInTheLanguageAskedFor() {
        WebPage missing = manager.signIn().open("/accounts/nobody?lang=ar").expect(404);
        assertThat(missing.select("html").attr("dir")).isEqualTo("rtl");
        assertThat(missing.text("h1")).isEqualTo("غير موجود");
        assertThat(missing.follow("header a[hreflang=en]").text("h1")).isEqualTo("Not found");
    }

    @Test
    void onlyHealthAndTheApiDocumentNeedNoToken() {
        Visitor anybody = Portal.shared().visitor();
        assertThat(anybody.open("/actuator/health").expect(200).body()).contains("UP");
        assertThat(anybody.open("/v3/api-docs").expect(200).body()).contains("/api/v1/accounts/{id}/disable");
        anybody.open("/actuator/env").expect(401);
    }
}
