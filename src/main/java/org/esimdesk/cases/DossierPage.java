package org.esimdesk.cases;

import java.time.Instant;
import java.util.List;
import org.esimdesk.archives.DossierFormat;
import org.esimdesk.desks.History;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.FileRef;
import org.esimdesk.parties.Party;

/** What a dossier's readable account shows. */
record DossierPage(
        CaseFile file,
        Stage stage,
        Instant changedAt,
        Party affected,
        List<Member> parties,
        List<Fact> facts,
        List<CaseView.DutyView> duties,
        List<History.HistoryEntry> history,
        Instant madeAt,
        String fingerprint) {
    record Member(Party party, List<CaseRole> roles, boolean released) {}

    static DossierPage of(Case it, List<History.HistoryEntry> history, Instant madeAt, String fingerprint) {
        return new DossierPage(
                it.file(),
                it.stage(),
                it.changedAt(),
                it.parties().affected(),
                it.parties().all().stream()
                        .map(member -> new Member(member.party(), member.roles(), !member.active()))
                        .toList(),
                Fact.of(it.file().report()),
                it.duties().stream()
                        .map(duty -> CaseView.DutyView.of(duty, it, madeAt))
                        .toList(),
                history,
                madeAt,
                fingerprint);
    }

    public String pathOf(FileRef attachment) {
        return DossierFormat.attachment(attachment.sha256(), attachment.name());
    }
}
