package org.esimdesk.cases.documents;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseFile;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.InformationRequests;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.views.CaseSummary;
import org.esimdesk.cases.views.CaseView;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.pdf.PdfDocument;
import org.jspecify.annotations.Nullable;

/** Where a case stands. It is made from the case's own stream, so it can hold nothing private. */
final class SummaryLetter {
    private SummaryLetter() {}

    static PdfDocument of(Case it, Instant now) {
        InterferenceReport report = it.file().report();
        PdfDocument document =
                new PdfDocument("summary-" + it.file().reference(), Phrase.of("letters.summary"), report.title());
        identify(document, it);
        document.item(Phrase.of("field.state"), it.stage()).item(Phrase.of("letters.last-change"), it.changedAt());
        CaseProgress.Closure closure = it.progress().closure();
        if (closure != null) {
            document.item(
                    Phrase.of("field.outcome"),
                    Phrase.of("cases.closed", closure.closedBy(), closure.closedAt(), closure.outcome()),
                    closure.text(),
                    recorded(closure.recordedBy(), closure.closedBy()));
        }
        document.heading(Phrase.of("cases.report"))
                .item(Phrase.of("field.frequencyMhz"), report.frequencyMhz())
                .item(Phrase.of("appendix-10.s"), report.allObservations().toArray())
                .item(
                        Phrase.of("field.victim"),
                        report.victim().name(),
                        report.victim().service())
                .item(Phrase.of("cases.source"), it.file().sources().toArray())
                .item(Phrase.of("field.description"), report.description());
        section(
                document,
                "field.parties",
                it.parties().all(),
                member -> document.item(
                        member.party(),
                        member.active() ? member.roles() : CaseSummary.Mark.RELEASED,
                        member.acknowledgedAt() == null
                                ? null
                                : Phrase.of("letters.acknowledged", member.acknowledgedAt())));
        section(
                document,
                "cases.duties",
                it.duties().stream()
                        .map(duty -> CaseView.DutyView.of(duty, it, now))
                        .toList(),
                duty -> document.item(
                        duty.partyId(),
                        Phrase.of("dossier.duty", duty.what(), duty.provision(), duty.dueAt()),
                        duty.overdue() ? CaseSummary.Mark.OVERDUE : null));
        addWork(document, it);
        return document;
    }

    /** What both of a case's letters begin with. */
    static void identify(PdfDocument document, Case it) {
        CaseFile file = it.file();
        Party affected = it.parties().affected();
        document.item(Phrase.of("field.reference"), file.reference())
                .item(
                        Phrase.of("letters.reported-by"),
                        Phrase.of("cases.by-at", affected, file.reportedAt()),
                        recorded(file.recordedBy(), affected))
                .item(Phrase.of("field.urgency"), file.urgency().toArray());
        file.report().noClaimUnder().ifPresent(provision -> document.item(Phrase.of("letters.no-claim"), provision));
    }

    private static void addWork(PdfDocument document, Case it) {
        section(
                document,
                "cases.measures",
                it.measures().all(),
                measure -> document.item(
                        measure.choice().label(),
                        Phrase.of("letters.pair", measure.takenAt(), measure.status()),
                        measure.text(),
                        measure.order(),
                        measure.joinedBy().isEmpty() ? null : Phrase.of("letters.joined-by", measure.joinedBy()),
                        recorded(measure.recordedBy(), measure.owner())));
        section(document, "cases.requests", it.requests().all(), request -> {
            document.item(
                    Phrase.of("letters.request", request.id(), request.from(), request.to(), request.askedAt()),
                    request.text(),
                    recorded(request.recordedBy(), request.from()));
            InformationRequests.Reply reply = request.answer();
            if (reply != null) {
                document.item(
                        Phrase.of(reply.unable() ? "letters.unable" : "letters.answer", request.id(), reply.givenAt()),
                        reply.text(),
                        recorded(reply.recordedBy(), request.to()));
            }
        });
        section(
                document,
                "cases.disputes",
                it.file().disputes(),
                dispute -> document.item(
                        Phrase.of("cases.by-at", dispute.party(), dispute.raisedAt()),
                        dispute.text(),
                        recorded(dispute.recordedBy(), dispute.party())));
        section(
                document,
                "cases.attachments",
                it.file().attachments(),
                paper -> document.item(
                        Phrase.of("cases.by-at", paper.party(), paper.addedAt()), paper.file(), paper.text()));
    }

    private static <T> void section(PdfDocument document, String heading, List<T> items, Consumer<T> add) {
        if (!items.isEmpty()) {
            document.heading(Phrase.of(heading));
            items.forEach(add);
        }
    }

    private static @Nullable Phrase recorded(@Nullable Party recorder, Party absent) {
        return recorder == null ? null : Phrase.of("record.recorded-by", recorder, absent);
    }
}
