package org.esimdesk.cases.documents;

import java.time.Instant;
import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseFile;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.views.CaseView;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.web.resources.History;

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
