package org.esimdesk.registers.networks;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.engineering.annexes.CoordinationAgreement;
import org.esimdesk.engineering.annexes.Envelope;
import org.esimdesk.engineering.annexes.TypicalStation;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Longitude;

/** What the notifying administration says of a network. */
public record NetworkParticulars(
        String name,
        Longitude longitude,
        String operator,
        String ncmc,
        LocalDate dateOfReceipt,
        @Between(min = 1, max = Limits.LIST) List<Assignment> assignments,
        @Folded List<TypicalStation> typicalStations,
        @Folded List<CoordinationAgreement> coordinationAgreements)
        implements Checked {
    @Override
    public void check() {
        if (TypedText.identifierKey(name).isEmpty()) {
            throw Refusal.invalid("name", "not-a-name");
        }
        // Forms and the API name a party by one text, which must not mean two.
        if (TypedText.identifierKey(operator).isEmpty()
                || Administrations.find(operator).isPresent()) {
            throw Refusal.invalid("operator", "not-an-operator");
        }
    }

    public List<Band> bands(Assignment.AssignmentStatus status) {
        return assignments.stream()
                .filter(assignment -> assignment.status() == status)
                .map(Assignment::band)
                .toList();
    }

    public Envelope envelope() {
        return new Envelope(
                assignments.stream().map(Assignment::band).toList(), typicalStations, coordinationAgreements);
    }

    NetworkParticulars operatedBy(String spelling) {
        return new NetworkParticulars(
                name, longitude, spelling, ncmc, dateOfReceipt, assignments, typicalStations, coordinationAgreements);
    }
}
