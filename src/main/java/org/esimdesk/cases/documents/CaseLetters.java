package org.esimdesk.cases.documents;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.cases.model.Case;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.pdf.PdfDocument;
import org.esimdesk.web.pdf.PdfDocuments;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** A case's letters, for its parties. A released party's end at its release. */
@Controller
class CaseLetters {
    private final CaseResource resource;
    private final PdfDocuments pdfs;

    CaseLetters(CaseResource resource, PdfDocuments pdfs) {
        this.resource = resource;
        this.pdfs = pdfs;
    }

    @GetMapping({"/cases/{id}/report.pdf", "/api/v1/cases/{id}/report.pdf"})
    @ResponseBody
    void reportLetter(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        RecordContext<Case> reader = resource.open(actor, id);
        pdfs.send(ReportLetter.of(reader.state()), reader.now(), request, response);
    }

    @GetMapping({"/cases/{id}/summary.pdf", "/api/v1/cases/{id}/summary.pdf"})
    @ResponseBody
    void summaryLetter(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        RecordContext<Case> reader = resource.open(actor, id);
        pdfs.send(summary(reader), reader.now(), request, response);
    }

    /** A released party does not know what has been done since, so nothing has become overdue for it. */
    static PdfDocument summary(RecordContext<Case> reader) {
        Case it = reader.state();
        return it.parties().includes(reader.actor().party())
                ? SummaryLetter.of(it, reader.now())
                : SummaryLetter.of(it, it.changedAt())
                        .paragraph(Phrase.of(
                                "letters.until-release", reader.actor().party()));
    }
}
