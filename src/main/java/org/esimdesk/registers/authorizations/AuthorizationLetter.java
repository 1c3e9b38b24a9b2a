package org.esimdesk.registers.authorizations;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Band;
import org.esimdesk.web.pdf.PdfDocument;
import org.esimdesk.web.pdf.PdfDocuments;
import org.esimdesk.web.resources.RecordContext;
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

    private final AuthorizationResource resource;
    private final PdfDocuments pdfs;

    AuthorizationLetter(AuthorizationResource resource, PdfDocuments pdfs) {
        this.resource = resource;
        this.pdfs = pdfs;
    }

    @GetMapping({"/authorizations/{id}/letter.pdf", "/api/v1/authorizations/{id}/letter.pdf"})
    @ResponseBody
    void authorizationLetter(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        RecordContext<Authorization> reader = resource.open(actor, id);
        Authorization it = reader.state();
        AuthorizationTerms terms = it.terms();
        Standing standing = it.standingOn(reader.now());
        PdfDocument document = new PdfDocument(
                        "authorization-" + id,
                        Phrase.of(NEVER_GRANTED.contains(standing) ? "letters.application" : "letters.authorization"),
                        resource.title(it))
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
                .facts(resource.particulars(it))
                .paragraph(terms.terminals().isEmpty() ? Phrase.of("authorizations.all-terminals", terms.kind()) : null)
                .paragraph(Phrase.of("letters.authorization.days"));
        List<Band> unrecorded = resource.view(reader).unrecordedRanges();
        document.paragraph(unrecorded.isEmpty() ? null : Phrase.of("authorizations.condition-broken", unrecorded));
        pdfs.send(document, reader.now(), request, response);
    }
}
