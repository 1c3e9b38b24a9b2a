package org.esimdesk.web.search;

/** The state of a record that is found by what it says now. One that is found by its whole history has a {@link Passage.PassageSource}. */
public interface Indexed {
    /** The words to find it by. */
    String searchKey();
}
