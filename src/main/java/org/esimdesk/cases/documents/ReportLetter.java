package org.esimdesk.cases.documents;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Interferer;
import org.esimdesk.cases.report.Victim;
import org.esimdesk.cases.report.WantedTransmitter;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.esimdesk.web.pdf.PdfDocument;
import org.jspecify.annotations.Nullable;

/** The interference report, in the order of Appendix 10 of the Radio Regulations. */
final class ReportLetter {
    private static final Interferer UNKNOWN_INTERFERER = new Interferer(
            null, null, null, null, null, false, null, null, null, null, null, null, false, null, null, null, null,
            null);
    private static final WantedTransmitter UNKNOWN_TRANSMITTER =
            new WantedTransmitter(null, null, null, null, null, null, null, null);

    private final PdfDocument document;
    private final Case it;
    private final InterferenceReport interference;

    private ReportLetter(Case it) {
        this.it = it;
        this.interference = it.file().report();
        this.document =
                new PdfDocument("report-" + it.file().reference(), Phrase.of("letters.report"), interference.title());
    }

    static PdfDocument of(Case it) {
        ReportLetter report = new ReportLetter(it);
        report.opening();
        report.interferer(requireNonNullElse(report.interference.interferer(), UNKNOWN_INTERFERER));
        report.wanted(requireNonNullElse(report.interference.wanted(), UNKNOWN_TRANSMITTER));
        report.victim(report.interference.victim());
        return report.document;
    }

    private void opening() {
        document.paragraph(Phrase.of("letters.report.intro"));
        SummaryLetter.identify(document, it);
        document.item(
                        Phrase.of("letters.addressed-to"),
                        it.parties().responding().toArray())
                .item(Phrase.of("field.frequencyMhz"), interference.frequencyMhz());
    }

    private void interferer(Interferer station) {
        document.heading(Phrase.of("letters.interferer"));
        item(
                "a",
                Stream.concat(
                                Stream.ofNullable(station.identity()),
                                it.file().sources().stream().map(source -> Phrase.of("letters.suspected", source)))
                        .toArray());
        item("b", station.measuredFrequencyMhz(), said("letters.measured-at", station.measuredAt()));
        item("c", station.emissionClass());
        item(
                "d",
                said(station.bandwidthEstimated() ? "letters.estimated" : "letters.measured", station.bandwidthMhz()));
        item(
                "e",
                inUnit(station.fieldStrengthDbuvM(), "dB(µV/m)"),
                inUnit(station.pfdDbwM2(), "dB(W/m²)"),
                said("letters.measured-at", station.levelMeasuredAt()));
        item("f", station.polarization());
        item("g", station.stationClass(), station.service(), station.unlawful() ? Phrase.of("letters.unlawful") : null);
        item("h", station.location(), position(station.latitude(), station.longitude()), bearing(station.bearingDeg()));
        item("i", station.measuredFrom());
    }

    private void wanted(WantedTransmitter station) {
        document.heading(Phrase.of("letters.wanted"));
        item("j", station.identity());
        item("k", station.assignedFrequencyMhz());
        item("l", station.measuredFrequencyMhz(), said("letters.measured-at", station.measuredAt()));
        item("m", station.emissionClass());
        item("n", station.bandwidthMhz());
        item("o", station.location());
        item("p", station.measuredFrom());
    }

    private void victim(Victim station) {
        document.heading(Phrase.of("letters.victim"));
        item("q", station.name(), station.service());
        item("r", position(station.latitude(), station.longitude()));
        item("s", interference.allObservations().toArray());
        item("t", bearing(station.bearingDeg()), station.otherParticulars());
        item("u", interference.nature(), interference.description());
        item("v", inUnit(station.wantedLevelDbm(), "dBm"), said("letters.measured-at", station.wantedLevelAt()));
        item("w", station.polarization());
        item("x", interference.actionRequested());
    }

    private void item(String mark, @Nullable Object... values) {
        document.formItem(mark, Phrase.of("appendix-10." + mark), values);
    }

    private static @Nullable Phrase said(String key, @Nullable Object value) {
        return value == null ? null : Phrase.of(key, value);
    }

    private static @Nullable Phrase bearing(@Nullable Double degrees) {
        return degrees == null ? null : Phrase.of("letters.bearing", Messages.ENGLISH.show(degrees) + "°");
    }

    /** Figures and units are written alike in every language. */
    private static @Nullable String inUnit(@Nullable Double value, String unit) {
        return value == null ? null : Messages.ENGLISH.show(value) + " " + unit;
    }

    private static @Nullable List<Object> position(@Nullable Latitude latitude, @Nullable Longitude longitude) {
        return latitude == null || longitude == null ? null : List.of(latitude, longitude);
    }
}
