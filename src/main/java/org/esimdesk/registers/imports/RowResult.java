package org.esimdesk.registers.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a row would do, or did. Its texts are in the language of the person who gave the file.
 *
 * @param number its place among the file's rows, from 1
 * @param line as a spreadsheet numbers it
 * @param entry the id of the entry that it is about, if there is one yet
 * @param version that entry's version when the row was judged
 */
record RowResult(
        int number,
        String sheet,
        long line,
        String name,
        RowEffect effect,
        @Nullable String entry,
        long version,
        List<CellChange> changes,
        List<CellError> errors) {

    enum RowEffect {
        CREATE,
        CHANGE,
        UNCHANGED,
        ERROR
    }

    record CellChange(String field, String heading, String before, String after) {}

    /** @param field empty if it is about the whole row */
    record CellError(String field, String heading, String cell, String code, String detail, List<String> choices) {}

    boolean writes() {
        return effect == RowEffect.CREATE || effect == RowEffect.CHANGE;
    }
}
