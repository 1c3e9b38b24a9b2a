package org.esimdesk.web.resources;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

class ActionPagesTest {
    private final Member manager = Portal.shared().account("LUX", Role.MANAGER);
    private final String path =
            "/accounts/" + Portal.shared().account("LUX", Role.OFFICER).id();
    private final WebForm disable = manager.signIn().form(path + "/disable").fill("reason", "Has left");

    @Test
    void aDoubleClickHasOneEffect() {
        assertThat(disable.submit().expect(200).path()).isEqualTo(path);
        assertThat(disable.submit().expect(200).path()).isEqualTo(path);
        assertThat(manager.api().get(path + "/events").each("/items", "/type")).containsOnlyOnce("account.disabled");
    }

    @Test
    void aConflictShowsWhatChangedAndKeepsTheText() {
        manager.api().post(path + "/change-role", Map.of("role", "auditor")).expect(200);
        WebPage conflict = disable.submit().expect(412);
        assertThat(conflict.text("#meanwhile")).contains("The role was changed.", "Auditor");
        assertThat(conflict.form().submit().expect(200).text("#history")).contains("Has left");
    }

    @Test
    void aTextOverTheLimitComesBackAndNothingIsStored() {
        String text = "x".repeat(Limits.PROSE + 1);
        WebPage refused = disable.fill("reason", text).submit().expect(400);
        assertThat(refused.errors()).isEqualTo(Map.of("reason", "too-long"));
        assertThat(refused.form().value("reason")).isEqualTo(text);
        assertThat(manager.api().get(path).text("/status")).isEqualTo("active");
    }

    @Test
    void aBodyOverTheLimitIsRefusedWithTheLimit() {
        String text = "x".repeat(Limits.BODY_BYTES);
        assertThat(disable.fill("reason", text).submit().expect(413).text("main"))
                .contains("up to 2 MB");
        manager.api().post(path + "/disable", Map.of("reason", text)).expectRefusal(413, "too-large");
    }
}
