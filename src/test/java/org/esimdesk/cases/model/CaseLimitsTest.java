package org.esimdesk.cases.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Scenario.by;

import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.refusal.Refusal;
import org.junit.jupiter.api.Test;

class CaseLimitsTest {
    @Test
    void aPartyThatFillsACaseWithMessagesSilencesOnlyItself() {
        Case it = reported().state();
        while (it.version() < CaseLimits.EVENTS) {
            CaseLimits.checkRoomForEvents(it, NORWAY);
            it = Case.STREAM
                    .fold()
                    .after(
                            it,
                            new RecordedEvent<>(
                                    it.id(), it.version() + 1, by(NORWAY), new CaseEvent.MessageSent("Again")));
        }
        Case full = it;

        assertThatThrownBy(() -> CaseLimits.checkRoomForEvents(full, NORWAY))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo("case-too-long"));
        assertThatCode(() -> CaseLimits.checkRoomForEvents(full, DENMARK)).doesNotThrowAnyException();
    }
}
