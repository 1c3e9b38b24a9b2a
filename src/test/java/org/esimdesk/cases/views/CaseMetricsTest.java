package org.esimdesk.cases.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Officials.day;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.cases.CaseStory;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.DutyHistory;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Officials;
import org.junit.jupiter.api.Test;

class CaseMetricsTest {
    private static final long DAY_MINUTES = 1_440;

    private static List<String> counted(Given<Case, CaseEvent> past) {
        DutyHistory book = past.state().metrics().duties();
        return book.ended().stream()
                .filter(end -> end.ending() != DutyHistory.Ending.VOID)
                .map(end -> {
                    DutyHistory.ArisenDuty duty = book.arisen().get(end.ordinal());
                    return "%s %s %s %d"
                            .formatted(
                                    duty.party().id(),
                                    duty.action(),
                                    end.ending(),
                                    Duration.between(day(0), end.countedAt()).toDays());
                })
                .toList();
    }

    private static CaseStatistics.CaseFigureRow figures(Given<Case, CaseEvent> past, Party party) {
        return rows(past, CaseStatistics.CaseFigureRow.class).stream()
                .filter(row -> row.party().equals(party))
                .findFirst()
                .orElseThrow();
    }

    private static <R> List<R> rows(Given<Case, CaseEvent> past, Class<R> type) {
        return CaseStatistics.rows(past.state()).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Test
    void aDutyIsMetOnTheDayOfTheActOrMissedOnTheDayOfItsTarget() {
        Given<Case, CaseEvent> past = CaseStory.reported()
                .and(at(day(1), NORWAY), new Acknowledged(null))
                .and(at(day(5), GERMANY), new Acknowledged(null));

        assertThat(counted(past)).containsExactly("NOR ACKNOWLEDGE MET 1", "D ACKNOWLEDGE LATE 2");
    }

    @Test
    void closingExcusesWhatWasNotYetDueAndNothingElse() {
        Given<Case, CaseEvent> past =
                CaseStory.reported().and(at(day(3), DENMARK), new Closed(CaseOutcome.CEASED, TEXT));

        assertThat(counted(past))
                .containsExactlyInAnyOrder("NOR ACKNOWLEDGE LATE 2", "D ACKNOWLEDGE LATE 2", "D NAME_CONTACT LATE 2");
    }

    @Test
    void aLetterCountsByItsDateUntilItIsDisowned() {
        Given<Case, CaseEvent> past = CaseStory.reported();
        EventMetadata entered = at(day(9), DENMARK)
                .forParty(GERMANY)
                .from(new EventMetadata.Letter(LocalDate.ofInstant(day(1), ZoneOffset.UTC), Officials.LETTER));
        Given<Case, CaseEvent> acknowledged = past.and(entered, new Acknowledged(null));
        String act = acknowledged.state().recordedActs().get(0).id();
        Given<Case, CaseEvent> disowned =
                acknowledged.and(at(day(10), GERMANY), new RecordReviewed(act, Review.DISOWNED, TEXT));

        assertThat(counted(acknowledged)).containsExactly("D ACKNOWLEDGE MET 0");
        assertThat(counted(disowned)).isEmpty();
        assertThat(figures(disowned, DENMARK).acknowledgeMinutes()).isNull();
    }

    @Test
    void mitigationCountsFromTheMeasureThatHeld() {
        Given<Case, CaseEvent> persisting =
                CaseStory.verifying().and(at(day(2), DENMARK), new PersistenceReported(TEXT));
        Given<Case, CaseEvent> closed = persisting
                .and(at(day(3), NORWAY), CaseStory.measure("M2"))
                .and(at(day(4), NORWAY), new MeasureCompleted("M2", TEXT))
                .and(at(day(6), DENMARK), new Closed(CaseOutcome.REDUCED, TEXT));

        assertThat(figures(persisting, DENMARK).mitigateMinutes()).isNull();
        assertThat(figures(closed, DENMARK).mitigateMinutes()).isEqualTo(4 * DAY_MINUTES);
        assertThat(figures(closed, DENMARK).closeMinutes()).isEqualTo(6 * DAY_MINUTES);
        assertThat(figures(closed.and(at(day(7), DENMARK), new Reopened(TEXT)), DENMARK)
                        .outcome())
                .isNull();
    }

    @Test
    void aReleasedPartysRowsStayAsTheyWereUntilItComesBack() {
        Given<Case, CaseEvent> released = CaseStory.reported().and(DENMARK, new PartyReleased(GERMANY, TEXT));
        Given<Case, CaseEvent> later = released.and(at(day(1), NORWAY), new Acknowledged(null))
                .and(NORWAY, new SourceIdentified(CaseStory.source(Assignment.AssignmentStatus.RECORDED), TEXT));

        assertThat(figures(later, GERMANY)).isEqualTo(figures(released, GERMANY));
        assertThat(rows(later, CaseStatistics.CaseNetworkRow.class))
                .extracting(CaseStatistics.CaseNetworkRow::party)
                .contains(DENMARK)
                .doesNotContain(GERMANY);
        assertThat(figures(later.and(DENMARK, new PartyAdded(GERMANY, CaseRole.AUTHORIZING, TEXT)), GERMANY)
                        .acknowledgeMinutes())
                .isEqualTo(DAY_MINUTES);
    }

    /** The store then inserts the new rows alone. */
    @Test
    void dutiesHaveRowsOnceTheBureauKnowsAndThoseOnlyGrow() {
        Given<Case, CaseEvent> known = CaseStory.mitigating().and(DENMARK, new AssistanceRequested(TEXT));
        Given<Case, CaseEvent> later = known.and(at(day(1), BUREAU), new MessageSent(TEXT))
                .and(DENMARK, new InformationRequested("Q1", NORWAY, TEXT));

        assertThat(rows(CaseStory.mitigating(), CaseStatistics.CaseDutyRow.class))
                .isEmpty();
        for (Class<?> table : List.of(CaseStatistics.CaseDutyRow.class, CaseStatistics.CaseDutyEndRow.class)) {
            List<?> after = rows(later, table);
            assertThat(after.subList(0, after.size() - 1)).isEqualTo(rows(known, table));
        }
    }
}
