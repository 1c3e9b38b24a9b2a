package org.esimdesk.registers;

import org.esimdesk.shared.fields.Ref;

/** The state of one entry in a register. */
public interface RegisterEntry {
    String id();

    String name();

    Custody custody();

    default Ref ref() {
        return new Ref(id(), name());
    }

    /** Each register has an event of this shape. */
    interface Reviewed {
        Review review();
    }
}
