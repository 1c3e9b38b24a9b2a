package org.esimdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.fields.FormData;
import org.jsoup.nodes.FormElement;

/** A form being filled in. It sends what a browser would, hidden fields too, and can be sent more than once. */
public final class WebForm {
    private static final String BOUNDARY = "form-part-7c1f0d52";

    private record Upload(String fileName, byte[] content) {}

    private final Visitor visitor;
    private final FormElement form;
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Map<String, Upload> uploads = new LinkedHashMap<>();

    WebForm(Visitor visitor, FormElement form) {
        this.visitor = visitor;
        this.form = form;
        form.select("input[name], select[name], textarea[name]").forEach(control -> {
            List<String> held = values.computeIfAbsent(control.attr("name"), name -> new ArrayList<>());
            if (control.is("select")) {
                held.add(control.select("option[selected]").val());
            } else if (control.is("textarea")) {
                held.add(control.wholeText());
            } else if (!control.is("[type=file], [type=radio], [type=checkbox]") || control.hasAttr("checked")) {
                held.add(control.val());
            }
        });
    }

    public String value(String field) {
        return String.join("\n", values.get(checked(field)));
    }

    /** With no texts, the field is not sent at all. */
    public WebForm fill(String field, String... texts) {
        values.put(checked(field), List.of(texts));
        return this;
    }

    public WebForm attach(String field, String fileName, byte[] content) {
        uploads.put(checked(field), new Upload(fileName, content));
        return this;
    }

    /** As a load balancer might. */
    public WebForm to(String node) {
        form.attr("action", node + URI.create(form.absUrl("action")).getPath());
        return this;
    }

    public WebPage submit() {
        return send(values);
    }

    /** Sends the form by one of its named buttons, such as {@code _do}. */
    public WebPage press(String name, String value) {
        assertThat(form.select("button[name=" + name + "]").eachAttr("value")).contains(value);
        Map<String, List<String>> withButton = new LinkedHashMap<>(values);
        withButton.put(name, List.of(value));
        return send(withButton);
    }

    private String checked(String field) {
        assertThat(values.keySet()).as("the form's fields").contains(field);
        return field;
    }

    private WebPage send(Map<String, List<String>> fields) {
        FormData formData = new FormData();
        fields.forEach((name, texts) -> texts.forEach(text -> formData.add(name, text)));
        String action = form.absUrl("action");
        if (form.attr("method").equals("get")) {
            return visitor.open(action + "?" + formData.toQuery());
        }
        boolean multipart = form.attr("enctype").equals("multipart/form-data");
        return visitor.send(HttpRequest.newBuilder(URI.create(action))
                .header(
                        "Content-Type",
                        multipart ? "multipart/form-data; boundary=" + BOUNDARY : "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofByteArray(
                        multipart ? parts(fields) : formData.toQuery().getBytes(UTF_8))));
    }

    private byte[] parts(Map<String, List<String>> fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach((name, texts) -> texts.forEach(text -> part(body, name, "", text.getBytes(UTF_8))));
        uploads.forEach((name, file) -> part(body, name, "; filename=\"" + file.fileName() + "\"", file.content()));
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }

    private static void part(ByteArrayOutputStream body, String name, String more, byte[] content) {
        String head = "--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n".formatted(BOUNDARY, name, more);
        body.writeBytes(head.getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
    }
}
