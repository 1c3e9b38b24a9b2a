package org.esimdesk.cases.mitigation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.cases.mitigation.MitigationCommand.StartMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.routing.Routing;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.authorizations.Authorization;
import org.esimdesk.registers.authorizations.Authorizations;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a measure. Two kinds reach into the registers, and only for those whom the registers give that power. */
@Component
public class MeasureTaking {
    /** @param terminal which one, where the case names several */
    public record TakeMeasure(
            MeasureKind kind,
            @Prose String text,
            List<Party> jointWith,
            @Nullable String terminal) {}

    private final CaseGateway gateway;
    private final Routing routing;
    private final Terminals terminals;
    private final Authorizations authorizations;

    MeasureTaking(CaseGateway gateway, Routing routing, Terminals terminals, Authorizations authorizations) {
        this.gateway = gateway;
        this.routing = routing;
        this.terminals = terminals;
        this.authorizations = authorizations;
    }

    public void take(RecordContext<Case> context, TakeMeasure measure) {
        Case it = context.state();
        EventMetadata metadata = context.metadata();
        Measure.Order order = null;
        Route route = Route.NOWHERE;
        // What is entered from a letter was done elsewhere: it orders nothing, and changes no register.
        boolean live = !metadata.recordedForAnother();
        if (live && measure.kind() == MeasureKind.DISABLE_TRANSMISSION) {
            Terminal terminal = toDisable(it, measure.terminal(), metadata);
            Network network = terminals.networkOf(terminal);
            order = new Measure.Order(terminal.ref(), network.operator());
            route = it.parties().includes(network.operator())
                    ? route
                    : routing.toNetwork(network, metadata.party(), it.routedFor());
        } else if (live && measure.kind() == MeasureKind.SUSPEND_AUTHORIZATION) {
            toSuspend(it, measure.terminal(), metadata)
                    .forEach(authorization -> authorizations.suspendAsMeasure(authorization, metadata));
        }
        gateway.send(context, new StartMeasure(measure.kind(), measure.text(), measure.jointWith(), order, route));
    }

    /** The form offers only the kinds that would not be refused. */
    public FormOptions options(RecordContext<Case> context) {
        Case it = context.state();
        EventMetadata metadata = context.metadata();
        List<Ref> named = namedTerminals(it);
        MeasureKind[] kinds = Arrays.stream(MeasureKind.values())
                .filter(kind -> metadata.recordedForAnother()
                        || switch (kind) {
                            case DISABLE_TRANSMISSION ->
                                named.stream()
                                        .anyMatch(terminal -> mayDisable(it, terminals.get(terminal.id()), metadata));
                            case SUSPEND_AUTHORIZATION ->
                                !ownAuthorizations(it.file().sources(), metadata)
                                        .isEmpty();
                            default -> true;
                        })
                .toArray(MeasureKind[]::new);
        return FormOptions.NONE
                .choose("kind", Filter.choices(kinds))
                .chooseParty(
                        "jointWith",
                        it.parties()
                                .where(party ->
                                        party.responding() && !party.party().equals(metadata.acting())))
                .choose(
                        "terminal",
                        named.stream()
                                .filter(any -> named.size() > 1)
                                .map(terminal -> new Choice(terminal.id(), terminal))
                                .toList());
    }

    private Terminal toDisable(Case it, @Nullable String which, EventMetadata metadata) {
        List<Ref> named = namedTerminals(it);
        if (named.isEmpty()) {
            throw Refusal.conflict("no-terminal-named").under(Provision.RESOLVES_5_2);
        }
        Terminal terminal = terminals.get(chosen(named, which).id());
        if (!mayDisable(it, terminal, metadata)) {
            throw Refusal.forbidden("no-power-over-terminal", terminal.name()).under(Provision.RESOLVES_5_2);
        }
        return terminal;
    }

    /** A grantor keeps its power over a terminal that it had authorized at the time, though its keeper has amended it since. */
    private boolean mayDisable(Case it, Terminal terminal, EventMetadata metadata) {
        Party acting = metadata.acting();
        if (terminal.custody().owner().equals(acting)) {
            return true;
        }
        Stream<Terminal> readings = it.file().sources().stream()
                .filter(source ->
                        source.terminal() != null && source.terminal().id().equals(terminal.id()))
                .map(source -> terminal.asKind(requireNonNull(source.kind())));
        return Stream.concat(Stream.of(terminal), readings)
                .distinct()
                .anyMatch(reading ->
                        authorizations.inForce(acting, terminal.network().id(), reading, metadata.recordedAt()).stream()
                                .anyMatch(grant -> grant.acceptance().covers(reading)));
    }

    private List<Authorization> toSuspend(Case it, @Nullable String which, EventMetadata metadata) {
        List<Ref> named = namedTerminals(it);
        // Once a terminal is known, an authorization that does not cover it is left alone.
        Ref terminal = named.isEmpty() ? null : chosen(named, which);
        List<Authorization> own = ownAuthorizations(
                it.file().sources().stream()
                        .filter(source -> Objects.equals(source.terminal(), terminal))
                        .toList(),
                metadata);
        if (own.isEmpty()) {
            throw Refusal.forbidden("no-own-authorization").under(Provision.RESOLVES_3);
        }
        return own;
    }

    private List<Authorization> ownAuthorizations(List<SuspectedSource> sources, EventMetadata metadata) {
        return sources.stream()
                .flatMap(source -> {
                    Terminal terminal = source.terminal() == null
                            ? null
                            : terminals.get(source.terminal().id());
                    Ref network = terminal == null ? source.network() : terminal.network();
                    return authorizations
                            .inForce(metadata.acting(), network.id(), terminal, metadata.recordedAt())
                            .stream();
                })
                .distinct()
                .toList();
    }

    private static List<Ref> namedTerminals(Case it) {
        return it.file().sources().stream()
                .map(SuspectedSource::terminal)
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
