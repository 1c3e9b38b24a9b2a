package org.esimdesk.registers.authorizations;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * {@link AuthorizationTerms} as they are entered, with terminals by name.
 *
 * @param holder the network's operator if left out
 */
record TermsInput(
        EsimKind kind,
        @Between(max = TermsInput.MOST_TERMINALS) List<String> terminals,
        @Between(min = 1, max = Limits.LIST) List<Band> ranges,
        LocalDate validFrom,
        LocalDate validUntil,
        @Nullable String holder,
        boolean recordedAssignmentsOnly,
        @Prose @Nullable String conditions)
        implements Checked {
    static final int MOST_TERMINALS = 2_000;

    static TermsInput of(AuthorizationTerms terms) {
        return new TermsInput(
                terms.kind(),
                terms.terminals().stream().map(Ref::name).toList(),
                terms.ranges(),
                terms.validFrom(),
                terms.validUntil(),
                terms.holder(),
                terms.recordedAssignmentsOnly(),
                terms.conditions());
    }

    @Override
    public void check() {
        for (int i = 0; i < ranges.size(); i++) {
            ranges.get(i).checkWithinResolution("ranges[" + i + "]");
        }
        if (validUntil.isBefore(validFrom)) {
            throw Refusal.invalid("validUntil", "ends-before-start");
        }
    }

    AuthorizationTerms on(Network network, Function<String, Ref> terminal) {
        return new AuthorizationTerms(
                requireNonNullElse(holder, network.particulars().operator()),
                network.ref(),
                kind,
                terminals.stream().map(terminal).distinct().toList(),
                ranges,
                validFrom,
                validUntil,
                recordedAssignmentsOnly,
                conditions);
    }
}
