package org.esimdesk.web.layout;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem. Its {@code code} is stable; its texts are in the reader's language. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Problem(
        String type,
        String title,
        int status,
        String code,
        String detail,
        @Nullable Provision provision,
        List<BadField> errors) {

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record BadField(
            String field,
            String code,
            String detail,
            @Nullable Provision provision,
            List<Alternative> choices) {}

    public record Alternative(String value, String label) {}

    public static Problem of(int status, Refusal refusal, Messages messages) {
        List<BadField> errors = refusal.errors().stream()
                .map(error -> new BadField(
                        error.field(),
                        error.code(),
                        messages.say(error.phrase()),
                        error.provision(),
                        error.choices().stream()
                                .map(choice -> new Alternative(choice.value(), messages.show(choice.label())))
                                .toList()))
                .toList();
        return new Problem(
                "urn:esim-desk:problem:" + refusal.code(),
                messages.say(messages.has("status." + status) ? "status." + status : "status.other"),
                status,
                refusal.code(),
                messages.say(refusal.phrase()),
                refusal.provision(),
                errors);
    }
}
