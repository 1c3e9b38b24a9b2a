package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;

/** A browser without JavaScript: it keeps cookies and follows redirects. */
public final class Visitor {
    private final CookieManager cookies = new CookieManager();
    private final HttpClient client = Http.client()
            .cookieHandler(cookies)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final Map<String, String> headers = new HashMap<>(Map.of("Accept", "text/html,*/*;q=0.8"));
    private final URI portal;

    public Visitor(String portalUrl) {
        this.portal = URI.create(portalUrl + "/");
    }

    /** As a proxy or a program would add them. */
    public Visitor sending(Map<String, String> more) {
        headers.putAll(more);
        return this;
    }

    /** @param address a path, or a whole link to the portal */
    public WebPage open(String address) {
        return send(HttpRequest.newBuilder(portal.resolve(address)));
    }

    public byte[] download(String path) {
        HttpResponse<byte[]> answer = Http.send(
                client, HttpRequest.newBuilder(portal.resolve(path)), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        return answer.body();
    }

    /** Opens a page and gives its main form. */
    public WebForm form(String address) {
        return open(address).expect(200).form();
    }

    /** Sends a form that has nothing but its CSRF token. */
    public WebPage postEmpty(String address, String csrfToken) {
        return send(HttpRequest.newBuilder(portal.resolve(address))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("_csrf=" + csrfToken)));
    }

    public WebPage signIn(String username, String password) {
        return open("/login")
                .form("#sign-in")
                .fill("username", username)
                .fill("password", password)
                .submit();
    }

    /** Presses an account's button on the demo's sign-in page. */
    public WebPage pick(String username) {
        return open("/login").form("#pick-account").press("username", username).expect(200);
    }

    /** To the portal, this is the same as a sign-in that has expired. */
    public void forgetCookies() {
        cookies.getCookieStore().removeAll();
    }

    WebPage send(HttpRequest.Builder request) {
        headers.forEach(request::header);
        return new WebPage(this, Http.send(client, request));
    }
}
