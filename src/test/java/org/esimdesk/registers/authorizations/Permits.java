package org.esimdesk.registers.authorizations;

import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.registers.authorizations.AuthorizationEvent.AppliedFor;
import org.esimdesk.registers.authorizations.AuthorizationEvent.GrantedDirectly;
import org.esimdesk.registers.terminals.Ships;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;

/** Germany's authorization of the ships on one of Norway's networks, for 2026. */
final class Permits {
    static final String REASON = "By our decision.";
    static final AuthorizationTerms TERMS = terms(EsimKind.MARITIME, List.of());

    private Permits() {}

    static AuthorizationTerms terms(EsimKind kind, List<Ref> terminals) {
        return new AuthorizationTerms(
                "Nordsat",
                Ships.NETWORK,
                kind,
                terminals,
                List.of(Band.UPLINK),
                LocalDate.parse("2026-01-01"),
                LocalDate.parse("2026-12-31"),
                false,
                null);
    }

    static Given<Authorization, AuthorizationEvent> appliedFor() {
        return Given.of(Authorization.STREAM).and(OPERATOR, new AppliedFor(GERMANY, NORWAY, TERMS));
    }

    static Given<Authorization, AuthorizationEvent> granted(AuthorizationTerms terms) {
        return Given.of(Authorization.STREAM).and(GERMANY, new GrantedDirectly(GERMANY, NORWAY, terms));
    }
}
