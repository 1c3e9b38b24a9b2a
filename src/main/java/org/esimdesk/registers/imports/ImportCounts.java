package org.esimdesk.registers.imports;

import java.util.List;
import java.util.function.ToLongFunction;

/** How many rows have each effect. */
record ImportCounts(long created, long changed, long unchanged, long errors) {
    static ImportCounts of(List<RowResult> rows) {
        ToLongFunction<RowResult.RowEffect> count =
                effect -> rows.stream().filter(row -> row.effect() == effect).count();
        return new ImportCounts(
                count.applyAsLong(RowResult.RowEffect.CREATE),
                count.applyAsLong(RowResult.RowEffect.CHANGE),
                count.applyAsLong(RowResult.RowEffect.UNCHANGED),
                count.applyAsLong(RowResult.RowEffect.ERROR));
    }
}
