package org.esimdesk.web.resources;

import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Problem;

/**
 * Why a background job could not use a file, kept for the person who gave it.
 *
 * @param field the option that would settle it, or empty
 * @param detail in that person's language
 */
public record FileRejection(String field, String code, String detail, List<Problem.Alternative> choices) {
    public static FileRejection of(Refusal refusal, Language language) {
        Problem problem = Problem.of(refusal.kind().status(), refusal, new Messages(language, ZoneOffset.UTC));
        return problem.errors().stream()
                .findFirst()
                .map(bad -> new FileRejection(bad.field(), bad.code(), bad.detail(), bad.choices()))
                .orElse(new FileRejection("", problem.code(), problem.detail(), List.of()));
    }

    public static FileRejection fault(Language language) {
        return of(Refusal.conflict("job-failed"), language);
    }
}
