package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.jsoup.select.Elements;

/** The page at which a {@link Visitor} arrived. */
public final class WebPage {
    private final Visitor visitor;
    private final HttpResponse<String> response;
    private final Document document;

    WebPage(Visitor visitor, HttpResponse<String> response) {
        this.visitor = visitor;
        this.response = response;
        this.document = Jsoup.parse(response.body(), response.uri().toString());
    }

    public int status() {
        return response.statusCode();
    }

    public String path() {
        return response.uri().getPath();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public String body() {
        return response.body();
    }

    public Elements select(String selector) {
        return document.select(selector);
    }

    /** What a reader sees there, without the invisible marks that keep directions apart. */
    public String text(String selector) {
        return select(selector).text().replaceAll("\\p{Cf}", "");
    }

    /** The code of the error shown beside each field. */
    public Map<String, String> errors() {
        return select("[data-field]").stream()
                .collect(Collectors.toMap(error -> error.attr("data-field"), error -> error.attr("data-code")));
    }

    /** The one-time link or token that the page shows. */
    public String secret() {
        return document.expectFirst("#secret").val();
    }

    public WebPage follow(String linkSelector) {
        return visitor.open(document.expectFirst(linkSelector).absUrl("href"));
    }

    public WebForm form() {
        return form("main form");
    }

    public WebForm form(String selector) {
        return new WebForm(visitor, (FormElement) document.expectFirst(selector));
    }

    public WebPage expect(int status) {
        assertThat(status())
                .as("%s showed: %s", response.uri(), text("#content"))
                .isEqualTo(status);
        return this;
    }
}
