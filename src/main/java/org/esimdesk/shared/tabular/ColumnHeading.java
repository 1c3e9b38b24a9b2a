package org.esimdesk.shared.tabular;

import java.util.List;

/**
 * A column whose name is known.
 *
 * @param rank the place of its name among the synonyms; the lowest is the surest
 * @param notes the words beside the name or in the row below it, such as a unit, as search keys
 */
public record ColumnHeading<C>(C meaning, int index, String text, int rank, List<String> notes) {}
