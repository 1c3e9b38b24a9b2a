package org.esimdesk.cases;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.letters.Letter;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/** Where a case stands. It is made from the case's own stream, so it can hold nothing private. */
final class SummaryLetter {
    private SummaryLetter() {}

    static Letter of(Case it, Instant now) {
        Complaint complaint = it.file().complaint();
        Letter letter = new Letter("summary-" + it.file().reference(), Phrase.of("letters.summary"), complaint.title());
        identify(letter, it);
        letter.item(Phrase.of("field.state"), it.stage()).item(Phrase.of("letters.last-change"), it.changedAt());
        Progress.Closure closure = it.progress().closure();
        if (closure != null) {
            letter.item(
                    Phrase.of("field.outcome"),
                    Phrase.of("cases.closed", closure.closedBy(), closure.closedAt(), closure.outcome()),
                    closure.text(),
                    recorded(closure.recordedBy(), closure.closedBy()));
        }
        letter.heading(Phrase.of("cases.report"))
                .item(Phrase.of("field.frequencyMhz"), complaint.frequencyMhz())
                .item(Phrase.of("appendix-10.s"), complaint.allObservations().toArray())
                .item(
                        Phrase.of("field.victim"),
                        complaint.victim().name(),
                        complaint.victim().service())
                .item(Phrase.of("cases.source"), it.file().sources().toArray())
                .item(Phrase.of("field.description"), complaint.description());
        section(
                letter,
                "field.parties",
                it.parties().all(),
                member -> letter.item(
                        member.party(),
                        member.active() ? member.roles() : CaseDesk.Mark.RELEASED,
                        member.acknowledgedAt() == null
                                ? null
                                : Phrase.of("letters.acknowledged", member.acknowledgedAt())));
        section(
                letter,
                "cases.duties",
                it.duties().stream()
                        .map(duty -> CaseView.DutyView.of(duty, it, now))
                        .toList(),
                duty -> letter.item(
                        duty.partyId(),
                        Phrase.of("dossier.duty", duty.what(), duty.provision(), duty.dueAt()),
                        duty.overdue() ? CaseDesk.Mark.OVERDUE : null));
        addWork(letter, it);
        return letter;
    }

    /** What both of a case's letters begin with. */
    static void identify(Letter letter, Case it) {
        CaseFile file = it.file();
        Party affected = it.parties().affected();
        letter.item(Phrase.of("field.reference"), file.reference())
                .item(
                        Phrase.of("letters.reported-by"),
                        Phrase.of("cases.by-at", affected, file.reportedAt()),
                        recorded(file.recordedBy(), affected))
                .item(Phrase.of("field.urgency"), file.urgency().toArray());
        file.complaint().noClaimUnder().ifPresent(provision -> letter.item(Phrase.of("letters.no-claim"), provision));
    }

    private static void addWork(Letter letter, Case it) {
        section(
                letter,
                "cases.measures",
                it.measures().all(),
                measure -> letter.item(
                        measure.choice().label(),
                        Phrase.of("letters.pair", measure.takenAt(), measure.status()),
                        measure.text(),
                        measure.order(),
                        measure.joinedBy().isEmpty() ? null : Phrase.of("letters.joined-by", measure.joinedBy()),
                        recorded(measure.recordedBy(), measure.owner())));
        section(letter, "cases.requests", it.inquiries().all(), inquiry -> {
            letter.item(
                    Phrase.of("letters.request", inquiry.id(), inquiry.from(), inquiry.to(), inquiry.askedAt()),
                    inquiry.text(),
                    recorded(inquiry.recordedBy(), inquiry.from()));
            Inquiries.Reply reply = inquiry.answer();
            if (reply != null) {
                letter.item(
                        Phrase.of(reply.unable() ? "letters.unable" : "letters.answer", inquiry.id(), reply.givenAt()),
                        reply.text(),
                        recorded(reply.recordedBy(), inquiry.to()));
            }
        });
        section(
                letter,
                "cases.disputes",
                it.file().disputes(),
                dispute -> letter.item(
                        Phrase.of("cases.by-at", dispute.party(), dispute.raisedAt()),
                        dispute.text(),
                        recorded(dispute.recordedBy(), dispute.party())));
        section(
                letter,
                "cases.attachments",
                it.file().papers(),
                paper -> letter.item(
                        Phrase.of("cases.by-at", paper.party(), paper.addedAt()), paper.file(), paper.text()));
    }

    private static <T> void section(Letter letter, String heading, List<T> items, Consumer<T> add) {
        if (!items.isEmpty()) {
            letter.heading(Phrase.of(heading));
            items.forEach(add);
        }
    }

    private static @Nullable Phrase recorded(@Nullable Party recorder, Party absent) {
        return recorder == null ? null : Phrase.of("record.recorded-by", recorder, absent);
    }
}
