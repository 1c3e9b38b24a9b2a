package org.esimdesk.registers.terminals;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.terminals.TerminalEvent.Amended;
import org.esimdesk.registers.terminals.TerminalEvent.Disabled;
import org.esimdesk.registers.terminals.TerminalEvent.Enabled;
import org.esimdesk.registers.terminals.TerminalEvent.Moved;
import org.esimdesk.registers.terminals.TerminalEvent.Registered;
import org.esimdesk.registers.terminals.TerminalEvent.Retired;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * An earth station in motion. Its owner is the administration that notified its network.
 *
 * @param networks where it has been, since a report is routed by the time of the interference
 */
public record Terminal(
        String id,
        Custody custody,
        TerminalParticulars particulars,
        Timeline<Ref> networks,
        boolean disabled,
        @Nullable Instant retiredAt)
        implements RegisterEntry, Indexed {
    static final StreamType<Terminal, TerminalEvent> STREAM =
            new StreamType<>("terminal", TerminalEvent.class, Terminal::after);

    public enum TerminalStatus {
        ENABLED,
        DISABLED,
        RETIRED
    }

    @Override
    public String name() {
        return particulars.name();
    }

    public EsimKind kind() {
        return particulars.kind();
    }

    public @Nullable Ref stationType() {
        return particulars.stationType();
    }

    public Ref network() {
        return networks.latest();
    }

    public TerminalStatus status() {
        if (retiredAt != null) {
            return TerminalStatus.RETIRED;
        }
        return disabled ? TerminalStatus.DISABLED : TerminalStatus.ENABLED;
    }

    public boolean inServiceAt(Instant when) {
        return retiredAt == null || retiredAt.isAfter(when);
    }

    /** An operator keeps the terminals that it can see, just as its administration does. */
    void checkChangeable(EventMetadata metadata) {
        EntryRules.checkKeeper(this, metadata.forParty(metadata.acting().answerable()));
        if (retiredAt != null) {
            throw Refusal.conflict("wrong-status", status());
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(particulars.identifiers().stream()
                .map(identifier -> identifier.value() + " " + identifier.key())
                .collect(Collectors.joining(" ")));
    }

    private static Terminal after(@Nullable Terminal before, RecordedEvent<TerminalEvent> recorded) {
        TerminalEvent event = recorded.event();
        Instant at = recorded.metadata().occurredAt();
        if (event instanceof Registered first) {
            Custody custody = Custody.of(first.notifying(), recorded.metadata());
            return new Terminal(
                    recorded.stream(), custody, first.particulars(), Timeline.always(first.network()), false, null);
        }
        Terminal was = requireNonNull(before);
        return new Terminal(
                was.id,
                was.custody.after(event),
                was.particularsAfter(event),
                event instanceof Moved moved ? was.networks.from(at, moved.network()) : was.networks,
                event instanceof Disabled || (was.disabled && !(event instanceof Enabled)),
                event instanceof Retired ? at : was.retiredAt);
    }

    /** A filing belongs to one network, so it stays behind when the terminal moves. */
    private TerminalParticulars particularsAfter(TerminalEvent event) {
        if (event instanceof Amended amended) {
            return amended.particulars();
        }
        return event instanceof Moved ? particulars.ofType(null) : particulars;
    }

    /** As it would be with the kind that a case has on file for it. */
    public Terminal asKind(EsimKind kind) {
        return new Terminal(
                id,
                custody,
                new TerminalParticulars(name(), kind, stationType(), particulars.flag(), particulars.platform()),
                networks,
                disabled,
                retiredAt);
    }
}
