package org.esimdesk.registers.authorizations;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.SafetyOfLife;
import org.esimdesk.registers.authorizations.CreateAuthorization.NewAuthorization;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.registers.networks.Grantors;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** In a spreadsheet, an authorization is known by its grantor, network, kind, holder, terminals and first day. */
@Component
class AuthorizationSheet extends RegisterSheet<Authorization, NewAuthorization> {
    private record AuthorizationKey(
            Party grantor, String network, EsimKind kind, String holder, Set<String> terminals, LocalDate validFrom) {
        static AuthorizationKey of(Party grantor, AuthorizationTerms terms) {
            return new AuthorizationKey(
                    grantor,
                    terms.network().id(),
                    terms.kind(),
                    TypedText.identifierKey(terms.holder()),
                    terms.terminals().stream().map(Ref::id).collect(Collectors.toSet()),
                    terms.validFrom());
        }
    }

    private final Store store;
    private final Networks networks;
    private final Terminals terminals;

    AuthorizationSheet(
            AuthorizationResource resource,
            CreateAuthorization createAuthorization,
            Store store,
            Networks networks,
            Terminals terminals) {
        super(
                resource,
                createAuthorization,
                new Rules(
                        "amend", Set.of("grantor", "network", "safetyOfLife"), Set.of("grantor", "network", "holder")));
        this.store = store;
        this.networks = networks;
        this.terminals = terminals;
    }

    @Override
    protected NewAuthorization asEntered(Authorization authorization) {
        AuthorizationTerms terms = authorization.terms();
        return new NewAuthorization(
                authorization.grantor(),
                networks.get(terms.network().id()).name(),
                TermsInput.of(terms),
                new SafetyOfLife(false));
    }

    @Override
    protected Enum<?> status(RecordContext<Authorization> reader) {
        return reader.state().standingOn(reader.now());
    }

    /** Revoked and refused ones count too: an old file must not grant them afresh. */
    @Override
    protected List<Versioned<Authorization>> matching(Actor actor, NewAuthorization row) {
        AuthorizationKey wanted = identity(actor, row);
        List<String> candidates = wanted.terminals.isEmpty()
                ? store.queries()
                        .allIds(
                                ViewTables.of(Authorization.STREAM),
                                Condition.where(
                                        "v.owner = ? AND v.network = ? AND v.holder_key = ? AND v.all_terminals",
                                        wanted.grantor,
                                        wanted.network,
                                        wanted.holder))
                : store.queries()
                        .allIds(
                                "view_authorization_terminal",
                                Condition.where("v.terminal = ?", Collections.min(wanted.terminals)));
        return candidates.stream()
                .flatMap(id -> resource.find(actor, id).stream())
                .filter(found -> !found.state().custody().disowned())
                .filter(found -> AuthorizationKey.of(
                                found.state().grantor(), found.state().terms())
                        .equals(wanted))
                .toList();
    }

    @Override
    protected List<Claim> claims(Actor actor, NewAuthorization row) {
        return List.of(Claim.of("", identity(actor, row)));
    }

    private AuthorizationKey identity(Actor actor, NewAuthorization row) {
        Party party = actor.party();
        Network network = networks.find(party, "network", row.network());
        AuthorizationTerms terms = row.terms()
                .on(
                        network,
                        name -> terminals
                                .find(party, "terminals", name, network, store.now())
                                .ref());
        return AuthorizationKey.of(Grantors.meant(row.grantor(), party), terms);
    }
}
