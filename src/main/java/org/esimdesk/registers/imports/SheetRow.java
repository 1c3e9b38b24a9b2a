package org.esimdesk.registers.imports;

import java.util.Map;

/**
 * A row of an uploaded file.
 *
 * @param sheet empty unless the file can hold several tables
 * @param cells by the form's field; a column that the file lacks is absent
 * @param overflows it has more cells than the header
 */
record SheetRow(String sheet, long line, Map<String, String> cells, boolean overflows) {
    static final String ID = "id";
    static final String STATUS = "status";
    static final String KEPT_BY = "keptBy";

    String cell(String column) {
        return cells.getOrDefault(column, "");
    }
}
