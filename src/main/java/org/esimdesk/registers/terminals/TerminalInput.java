package org.esimdesk.registers.terminals;

import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** {@link TerminalParticulars} as they are entered, with the station type by name. */
record TerminalInput(
        String name,
        EsimKind kind,
        @Nullable String stationType,
        @Nullable Party flag,
        Platform platform) implements Checked {
    static TerminalInput of(TerminalParticulars particulars) {
        Ref type = particulars.stationType();
        return new TerminalInput(
                particulars.name(),
                particulars.kind(),
                type == null ? null : type.name(),
                particulars.flag(),
                particulars.platform());
    }

    @Override
    public void check() {
        ofType(null).check();
    }

    TerminalParticulars ofType(@Nullable Ref filing) {
        return new TerminalParticulars(name, kind, filing, flag, platform);
    }
}
