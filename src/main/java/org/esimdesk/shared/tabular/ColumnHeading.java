package org.esimdesk.shared.tabular;

import java.util.List;

/**
 * A column whose name is known.
 *
 * @param rank the place of its name among the synonyms; the lowest is the surest
 * @param notes the words beside the name or in the row below it, such as a unit, as search keys
 * @param exact false if its name was found among words that are not known, as "lat" is in "dest_lat"
 */
public record ColumnHeading<C>(C meaning, int index, String text, int rank, List<String> notes, boolean exact) {

    /** Whether the user said what this column means. */
    public boolean chosen() {
        return rank < 0;
    }
}
