package org.esimdesk.shared.fields;

/** A record that a page shows by one label, and not field by field. */
public interface Labelled {

    Object label();
}
