package org.esimdesk.authorizations;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.esimdesk.desks.Attempt;
import org.esimdesk.letters.Letter;
import org.esimdesk.letters.Letters;
import org.esimdesk.parties.Actor;
import org.esimdesk.radio.Band;
import org.esimdesk.refusal.Phrase;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** An authorization as it stands today. What was never granted is headed as an application. */
@Controller
class AuthorizationLetter {
    private static final Set<Standing> NEVER_GRANTED =
            Set.of(Standing.APPLIED_FOR, Standing.REFUSED, Standing.WITHDRAWN);

    private final AuthorizationDesk desk;
    private final Letters letters;

    AuthorizationLetter(AuthorizationDesk desk, Letters letters) {
        this.desk = desk;
        this.letters = letters;
    }

    @GetMapping({"/authorizations/{id}/letter.pdf", "/api/v1/authorizations/{id}/letter.pdf"})
    @ResponseBody
    void authorizationLetter(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Attempt<Authorization> reader = desk.open(actor, id);
        Authorization it = reader.state();
        Terms terms = it.terms();
        Standing standing = it.standingOn(reader.now());
        Letter letter = new Letter(
                        "authorization-" + id,
                        Phrase.of(NEVER_GRANTED.contains(standing) ? "letters.application" : "letters.authorization"),
                        desk.title(it))
                .paragraph(
                        standing == Standing.GRANTED
                                ? Phrase.of("letters.authorization.granted", it.grantor(), terms.holder())
                                : Phrase.of("letters.authorization.not-in-force"))
                .item(Phrase.of("field.reference"), id)
                .item(
                        Phrase.of("field.status"),
                        standing,
                        it.custody().recordedBy() == null ? null : it.custody().label())
                .item(Phrase.of("field.notifying"), it.notifying())
                .facts(desk.particulars(it))
                .paragraph(terms.terminals().isEmpty() ? Phrase.of("authorizations.all-terminals", terms.kind()) : null)
                .paragraph(Phrase.of("letters.authorization.days"));
        List<Band> unrecorded = desk.answer(reader).unrecordedRanges();
        letter.paragraph(unrecorded.isEmpty() ? null : Phrase.of("authorizations.condition-broken", unrecorded));
        letters.send(letter, reader.now(), request, response);
    }
}
