package org.esimdesk.shared.fields;

/** A record with a rule that spans its fields. It is applied to input only, so that stored values always load. */
public interface Checked {

    /** Throws a refusal that names the field at fault. */
    void check();
}
