package org.esimdesk.registers.terminals;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * What a terminal is, and what carries it.
 *
 * @param stationType one of its network's filings
 */
public record TerminalParticulars(
        String name,
        EsimKind kind,
        @Nullable Ref stationType,
        @Nullable Party flag,
        Platform platform) implements Checked {
    @Override
    public void check() {
        if (Platform.key(name).isEmpty()) {
            throw Refusal.invalid("name", "not-a-name");
        }
        if (flag != null) {
            flag.checkAdministration("flag");
        }
        platform.identifiers().forEach(identifier -> identifier.check(kind));
    }

    /** All that it can be found by, its name included. */
    List<Platform.Identifier> identifiers() {
        return Stream.concat(Stream.of(new Platform.Identifier("name", kind, name)), platform.identifiers().stream())
                .toList();
    }

    TerminalParticulars ofType(@Nullable Ref filing) {
        return new TerminalParticulars(name, kind, filing, flag, platform);
    }
}
