package org.esimdesk.monitoring.positionlogs;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.engineering.tracks.report.AisChoice;
import org.esimdesk.engineering.tracks.report.CoordinateOrder;
import org.esimdesk.engineering.tracks.report.DecimalSign;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.PlaceCorrection;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.TimeEpoch;
import org.esimdesk.engineering.tracks.report.WeekRollover;
import org.esimdesk.engineering.tracks.report.YearPlace;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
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
        @Folded @Between(max = 60) List<String> column,
        @Folded @Nullable YearPlace yearPlace,
        @Folded @Nullable TimeEpoch epoch,
        @Folded @Nullable WeekRollover weekRollover,
        @Folded @Nullable CoordinateOrder coordinateOrder,
        @Folded @Nullable PlaceCorrection placeCorrection,
        @Folded @Nullable AisChoice ais)
        implements Checked {
    static final ReadingInstructions NONE = new ReadingInstructions(
            null, null, null, null, null, null, null, null, null, null, List.of(), null, null, null, null, null, null);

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

    /**
     * The choices that hold for any file with the same headings. The others are about one file's contents: its terminal,
     * its dates, and that its places are right although they look wrong.
     */
    FormData lasting() {
        FormData all = FormData.of(this, InputFormat.PROGRAM);
        FormData lasting = new FormData();
        all.names().stream()
                .filter(name -> !Set.of("terminal", "date", "weekRollover").contains(name))
                .filter(name -> !name.equals("placeCorrection") || placeCorrection != PlaceCorrection.NONE)
                .forEach(name -> all.texts(name).forEach(text -> lasting.add(name, text)));
        return lasting;
    }

    /** These, with an earlier file's lasting choices where these make none. */
    ReadingInstructions after(ReadingInstructions earlier) {
        FormData merged = earlier.lasting().patchedBy(FormData.of(this, InputFormat.PROGRAM));
        return Binder.bind(ReadingInstructions.class, merged, InputFormat.PROGRAM);
    }

    private static List<Choice> units(LogColumn column) {
        return Filter.choices(LogUnit.of(column).toArray(LogUnit[]::new));
    }
}
