package org.esimdesk.web.layout;

import org.esimdesk.shared.parties.Actor;

/** A part of the portal with a place in the menu. Sections stand in the order of their beans. */
public interface MenuSection {

    /** The headings of the menu. */
    enum MenuGroup {
        WORK,
        REGISTERS,
        ENGINEERING,
        OVERSIGHT
    }

    /** Its path, and the prefix of its messages. */
    String name();

    boolean offeredTo(Actor actor);

    default MenuGroup group() {
        return MenuGroup.REGISTERS;
    }

    /** How many things in it wait for this actor; the menu shows it. */
    default int waiting(Actor actor) {
        return 0;
    }
}
