package org.esimdesk.web.layout;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesBrowserTest {
    private final Portal portal = Portal.shared();
    private final Member manager = portal.account("QAT", Role.MANAGER);

    @ParameterizedTest
    @CsvSource({"en, 1280", "ar, 360"})
    void theSharedPagesAreAccessibleAndFitTheScreen(String language, int width) {
        Member colleague = portal.account("QAT", Role.OFFICER);
        colleague.api().post("/me", Map.of("name", "سالم " + "W".repeat(60))).expect(200);
        String record = "/accounts/" + colleague.id();
        manager.api()
                .post(record + "/disable", Map.of("reason", "Has left.\nغادر الإدارة."))
                .expect(200);

        try (Chromium.Window window = Chromium.open(portal, width)) {
            BiConsumer<String, String> look = (name, path) -> {
                window.page().navigate(path + "?lang=" + language);
                window.screenshot(name + "-" + language + "-" + width);
                window.checkUsable();
            };
            look.accept("login", "/login");
            window.signIn(manager.username(), Portal.PASSWORD);
            Map.of("home", "/", "list", "/accounts", "record", record, "me", "/me")
                    .forEach(look);
        }
    }

    @Test
    void theKeyboardSkipsTheMenuAndLandsOnErrors() {
        try (Chromium.Window window = Chromium.open(portal, Chromium.WIDE)) {
            Page page = window.page();
            window.signIn(manager.username(), Portal.PASSWORD);
            page.navigate("/me/token");
            List.of("Tab", "Enter", "Tab").forEach(page.keyboard()::press);
            assertThat(page.locator("#field-name")).isFocused();
            page.keyboard().press("Enter");
            assertThat(page.locator("#errors")).isFocused();
            window.checkUsable();
        }
    }
}
