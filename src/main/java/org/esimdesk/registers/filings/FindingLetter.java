package org.esimdesk.registers.filings;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.annexes.Quantity;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.engineering.annexes.Verdict;
import org.esimdesk.eventstore.Store;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.pdf.PdfDocument;
import org.esimdesk.web.pdf.PdfDocuments;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** A filing's last published finding, with the calculation that it rested on, whatever has been under way since. */
@Controller
class FindingLetter {
    private final FilingResource resource;
    private final Store store;
    private final PdfDocuments pdfs;

    FindingLetter(FilingResource resource, Store store, PdfDocuments pdfs) {
        this.resource = resource;
        this.store = store;
        this.pdfs = pdfs;
    }

    @GetMapping({"/filings/{id}/finding.pdf", "/api/v1/filings/{id}/finding.pdf"})
    @ResponseBody
    void findingLetter(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        RecordContext<Filing> reader = resource.open(actor, id);
        List<Filing.PublishedFinding> findings = reader.state().findings();
        if (findings.isEmpty()) {
            throw Refusal.conflict("no-published-finding").under(Provision.RESOLVES_1_1_5);
        }
        Filing then = store.streams()
                .at(Filing.STREAM, id, findings.get(findings.size() - 1).version())
                .state();
        pdfs.send(letter(then, reader.state()), reader.now(), request, response);
    }

    private PdfDocument letter(Filing then, Filing today) {
        Publication publication = requireNonNull(then.procedure().publication());
        PdfDocument document = new PdfDocument("finding-" + then.id(), Phrase.of("letters.finding"), then.name())
                .paragraph(Phrase.of("filings.published-in", publication.circular(), publication.circularDate()))
                .item(
                        Phrase.of("field.finding"),
                        publication.finding(),
                        publication.recordedBy() == null
                                ? null
                                : Phrase.of("filings.copied-by", publication.recordedBy()))
                .item(Phrase.of("field.reason"), publication.reason())
                .item(Phrase.of("field.status"), today.status() == FilingStatus.WITHDRAWN ? today.status() : null)
                .item(Phrase.of("field.notifying"), today.custody().label())
                .item(Phrase.of("field.network"), then.network())
                .item(Phrase.of("field.kind"), then.station().kind());
        Examination examination = then.procedure().examination();
        if (examination != null && examination.pfdNotExamined()) {
            document.paragraph(Phrase.of("filings.pfd-not-examined"));
        }
        if (then.station().kind() == EsimKind.AERONAUTICAL && publication.finding() == Finding.FAVOURABLE) {
            document.paragraph(Phrase.of("filings.caps-bind"));
        }
        Assessment assessment = then.procedure().assessment();
        if (assessment != null) {
            addChecks(document, assessment);
        }
        return document;
    }

    private static void addChecks(PdfDocument document, Assessment assessment) {
        if (assessment.envelopeCheck() != null) {
            document.item(
                    Phrase.of("checks.envelope"),
                    Phrase.of(assessment.withinEnvelope() ? "checks.within-envelope" : "checks.outside-envelope"));
        }
        int number = 0;
        for (StationCheck.EmissionCheck emission : assessment.annexes().emissions()) {
            document.heading(Phrase.of("checks.emission", ++number, emission.designator(), emission.band()));
            for (Verdict verdict : Verdict.of(emission)) {
                document.item(verdict.subject(), verdict.result())
                        .grid(
                                headings("letters.quantity", "checks.value", "checks.limit", "checks.margin"),
                                verdict.comparisons().stream()
                                        .map(FindingLetter::row)
                                        .toList())
                        .grid(
                                headings(
                                        "plot.altitude",
                                        "checks.operation",
                                        "checks.max-power",
                                        "checks.full-power-margin"),
                                verdict.altitudes().stream()
                                        .map(level -> List.<Object>of(
                                                level.altitudeKm(),
                                                level.operation(),
                                                level.maxPowerDbw(),
                                                inUnit(level.pfd().margin(), "dB")))
                                        .toList());
                verdict.advice().forEach(document::paragraph);
            }
        }
        assessment.annexes().caveats().forEach(document::paragraph);
        document.paragraph(Phrase.of("checks.method", assessment.annexes().method()));
    }

    private static List<Object> row(Comparison one) {
        Quantity quantity = one.quantity();
        return List.of(
                Phrase.of("letters.pair", quantity, one.provision()),
                inUnit(one.value(), quantity.unit()),
                inUnit(one.limit(), quantity.unit()),
                inUnit(one.margin(), quantity.marginUnit()));
    }

    private static String inUnit(double value, String unit) {
        return Messages.ENGLISH.show(value) + " " + unit;
    }

    private static List<Phrase> headings(String... keys) {
        return Arrays.stream(keys).map(key -> Phrase.of(key)).toList();
    }
}
