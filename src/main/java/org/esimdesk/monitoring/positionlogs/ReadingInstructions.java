package org.esimdesk.monitoring.positionlogs;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.engineering.tracks.report.DecimalSign;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Filter;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a log. Whatever is left out is taken from the file.
 *
 * @param terminal the one terminal that the whole log is about
 * @param kind of the terminals that are not in the register
 * @param column such as {@code latitude=Breite}
 */
record ReadingInstructions(
        @Nullable String terminal,
        @Folded @Nullable EsimKind kind,
        @Folded @Nullable DateOrder dateOrder,
        @Folded @Nullable LogUnit altitudeUnit,
        @Folded @Nullable LogUnit frequencyUnit,
        @Folded @Nullable LogUnit powerUnit,
        @Folded @Nullable DecimalSign decimalSign,
        @Folded @Nullable ZoneId zone,
        @Folded @Nullable LocalDate date,
        @Folded @Nullable String encoding,
        @Folded @Between(max = 20) List<String> column)
        implements Checked {
    static final FormOptions OFFERS = FormOptions.NONE
            .choose("altitudeUnit", units(LogColumn.ALTITUDE))
            .choose("frequencyUnit", units(LogColumn.FREQUENCY))
            .choose("powerUnit", units(LogColumn.POWER));

    @Override
    public void check() {
        options();
    }

    /** Its fields have the options' names. */
    ReadingOptions options() {
        FormData written = FormData.of(this, InputFormat.PROGRAM);
        ReadingOptions options = ReadingOptions.NONE;
        for (String name : written.names()) {
            for (String value : written.texts(name)) {
                options = options.with(name, value);
            }
        }
        return options;
    }

    private static List<Choice> units(LogColumn column) {
        return Filter.choices(LogUnit.of(column).toArray(LogUnit[]::new));
    }
}
