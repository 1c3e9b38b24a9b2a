package org.esimdesk.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.esimdesk.authorizations.Authorization;
import org.esimdesk.authorizations.Authorizations;
import org.esimdesk.cases.CaseCommand.StartMeasure;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Filter;
import org.esimdesk.fields.Prose;
import org.esimdesk.fields.Ref;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Network;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.esimdesk.terminals.Terminal;
import org.esimdesk.terminals.Terminals;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a measure. Two kinds reach into the registers, and only for those whom the registers give that power. */
@Component
class Mitigation {
    /** @param terminal which one, where the case names several */
    record TakeMeasure(
            MeasureKind kind,
            @Prose String text,
            List<Party> jointWith,
            @Nullable String terminal) {}

    private final Cases cases;
    private final Routing routing;
    private final Terminals terminals;
    private final Authorizations authorizations;

    Mitigation(Cases cases, Routing routing, Terminals terminals, Authorizations authorizations) {
        this.cases = cases;
        this.routing = routing;
        this.terminals = terminals;
        this.authorizations = authorizations;
    }

    void take(Attempt<Case> attempt, TakeMeasure measure) {
        Case it = attempt.state();
        Stamp stamp = attempt.stamp();
        Measure.Order order = null;
        Route route = Route.NOWHERE;
        // What is entered from a letter was done elsewhere: it orders nothing, and changes no register.
        boolean live = !stamp.recordedForAnother();
        if (live && measure.kind() == MeasureKind.DISABLE_TRANSMISSION) {
            Terminal terminal = toDisable(it, measure.terminal(), stamp);
            Network network = terminals.networkOf(terminal);
            order = new Measure.Order(terminal.ref(), network.operator());
            route = it.parties().includes(network.operator()) ? route : routing.toNetwork(network, stamp.party());
        } else if (live && measure.kind() == MeasureKind.SUSPEND_AUTHORIZATION) {
            toSuspend(it, measure.terminal(), stamp)
                    .forEach(authorization -> authorizations.suspendAsMeasure(authorization, stamp));
        }
        cases.send(attempt, new StartMeasure(measure.kind(), measure.text(), measure.jointWith(), order, route));
    }

    /** The form offers only the kinds that would not be refused. */
    Offers offers(Attempt<Case> attempt) {
        Case it = attempt.state();
        Stamp stamp = attempt.stamp();
        List<Ref> named = namedTerminals(it);
        MeasureKind[] kinds = Arrays.stream(MeasureKind.values())
                .filter(kind -> stamp.recordedForAnother()
                        || switch (kind) {
                            case DISABLE_TRANSMISSION ->
                                named.stream().anyMatch(terminal -> mayDisable(terminals.get(terminal.id()), stamp));
                            case SUSPEND_AUTHORIZATION ->
                                !ownAuthorizations(it.file().sources(), stamp).isEmpty();
                            default -> true;
                        })
                .toArray(MeasureKind[]::new);
        return Offers.NONE
                .choose("kind", Filter.choices(kinds))
                .chooseParty(
                        "jointWith",
                        it.parties()
                                .where(party ->
                                        party.responding() && !party.party().equals(stamp.acting())))
                .choose(
                        "terminal",
                        named.stream()
                                .filter(any -> named.size() > 1)
                                .map(terminal -> new Choice(terminal.id(), terminal))
                                .toList());
    }

    private Terminal toDisable(Case it, @Nullable String which, Stamp stamp) {
        List<Ref> named = namedTerminals(it);
        if (named.isEmpty()) {
            throw Refusal.conflict("no-terminal-named").under(Provision.RESOLVES_5_2);
        }
        Terminal terminal = terminals.get(chosen(named, which).id());
        if (!mayDisable(terminal, stamp)) {
            throw Refusal.forbidden("no-power-over-terminal", terminal.name()).under(Provision.RESOLVES_5_2);
        }
        return terminal;
    }

    private boolean mayDisable(Terminal terminal, Stamp stamp) {
        return terminal.custody().owner().equals(stamp.acting())
                || !authorizations
                        .inForce(stamp.acting(), terminal.network().id(), terminal, stamp.recordedAt())
                        .isEmpty();
    }

    private List<Authorization> toSuspend(Case it, @Nullable String which, Stamp stamp) {
        List<Ref> named = namedTerminals(it);
        // Once a terminal is known, an authorization that does not cover it is left alone.
        Ref terminal = named.isEmpty() ? null : chosen(named, which);
        List<Authorization> own = ownAuthorizations(
                it.file().sources().stream()
                        .filter(source -> Objects.equals(source.terminal(), terminal))
                        .toList(),
                stamp);
        if (own.isEmpty()) {
            throw Refusal.forbidden("no-own-authorization").under(Provision.RESOLVES_3);
        }
        return own;
    }

    private List<Authorization> ownAuthorizations(List<Source> sources, Stamp stamp) {
        return sources.stream()
                .flatMap(source -> {
                    Terminal terminal = source.terminal() == null
                            ? null
                            : terminals.get(source.terminal().id());
                    Ref network = terminal == null ? source.network() : terminal.network();
                    return authorizations.inForce(stamp.acting(), network.id(), terminal, stamp.recordedAt()).stream();
                })
                .distinct()
                .toList();
    }

    private static List<Ref> namedTerminals(Case it) {
        return it.file().sources().stream()
                .map(Source::terminal)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Ref chosen(List<Ref> named, @Nullable String which) {
        List<Ref> matches = named.stream()
                .filter(terminal -> which == null
                        || terminal.id().equals(which)
                        || TypedText.identifierKey(terminal.name()).equals(TypedText.identifierKey(which)))
                .toList();
        if (matches.isEmpty()) {
            throw Refusal.invalid("terminal", "not-one-of", named);
        }
        if (matches.size() > 1) {
            throw Refusal.ambiguous(
                    "terminal",
                    matches.stream()
                            .map(terminal -> new Choice(terminal.id(), terminal))
                            .toList());
        }
        return matches.get(0);
    }
}
