package org.esimdesk.web.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserLanguageTest {

    @ParameterizedTest
    @CsvSource({"ar-OM, ar", "zh-CN, zh", "ru, ru", "fr-CH, fr", "es, es", "en-GB, en", "da, en", "ja, en"})
    void aPageIsInTheBrowsersLanguageAndAlwaysInUtf8(String browsers, String shown) {
        Visitor visitor = Portal.shared().visitor().sending(Map.of("Accept-Language", browsers));
        for (String address : List.of("/login", "/set-up/spent")) {
            WebPage page = visitor.open(address);

            assertThat(page.header("Content-Type")).isEqualTo("text/html;charset=UTF-8");
            assertThat(page.header("Content-Language")).isEqualTo(shown);
            assertThat(page.select("html").attr("lang")).isEqualTo(shown);
            assertThat(page.text("header")).contains("العربية", "中文", "Русский");
        }
    }
}
