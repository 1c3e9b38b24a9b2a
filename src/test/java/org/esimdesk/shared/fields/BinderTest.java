package org.esimdesk.shared.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.testing.Refusals;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BinderTest {
    record Site(Latitude latitude, @Nullable String town) {}

    record Span(
            @Between(max = 100) int from,
            @Between(max = 100) int to) implements Checked {
        @Override
        public void check() {
            if (from > to) {
                throw Refusal.invalid("to", "range-reversed");
            }
        }
    }

    record Report(
            String title,
            @Nullable Site site,
            @Between(max = 2) List<Span> spans,
            List<Party> parties,
            boolean urgent) {}

    private static final InputFormat PERSON = InputFormat.person(ZoneOffset.UTC);

    private static Report read(String query) {
        return Binder.bind(Report.class, FormData.fromQuery(query), PERSON);
    }

    private static List<String> errors(String query) {
        return Refusals.of(() -> read(query)).errors().stream()
                .map(error -> error.field() + " " + error.code())
                .toList();
    }

    @Test
    void readsGroupsRowsAndLists() {
        assertThat(
                        read(
                                "title= Link &site.latitude=57,5&spans[0].from=1&spans[0].to=2&parties=DNK, Norway&urgent=true"))
                .isEqualTo(new Report(
                        "Link",
                        new Site(new Latitude(57.5), null),
                        List.of(new Span(1, 2)),
                        List.of(new Party("DNK"), new Party("NOR")),
                        true));
    }

    @Test
    void passesOverBlankGroupsAndRows() {
        assertThat(read("title=Link&site.town=&spans[0].from= "))
                .isEqualTo(new Report("Link", null, List.of(), List.of(), false));
    }

    @Test
    void namesEveryBadFieldAtOnce() {
        assertThat(errors(
                        "site.town=Skagen&spans[0].from=1.5&spans[0].to=101&spans[3].from=9&spans[3].to=2&colour=red"))
                .containsExactly(
                        "title required",
                        "site.latitude required",
                        "spans[0].from not-whole",
                        "spans[0].to out-of-range",
                        "spans[3].to range-reversed",
                        "colour unknown-field");
    }

    @Test
    void countsLengthInCharactersAsPeopleDo() {
        String longest = "📡".repeat(Limits.LINE);
        assertThat(read("title=" + longest).title()).isEqualTo(longest);
        assertThat(errors("title=x" + longest)).containsExactly("title too-long");
    }

    @Test
    void refusesWhatALineCannotHold() {
        assertThat(errors("title=a%0Ab")).containsExactly("title control-characters");
        assertThat(errors("title=\u200B")).containsExactly("title required");
        assertThat(errors("title=a&title=b")).containsExactly("title too-many-items");
    }

    @Test
    void aProgramsNumberIsInTheFieldsOwnUnit() {
        FormData formData = FormData.fromQuery("fromMhz=28.3&toMhz=29");
        assertThat(Binder.bind(Band.class, formData, PERSON).toMhz()).isEqualTo(Frequency.ofMhz(29_000));
        assertThat(Binder.bind(Band.class, formData, InputFormat.PROGRAM).toMhz())
                .isEqualTo(Frequency.ofMhz(29));
    }
}
