package org.esimdesk.shared.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Band;
import org.junit.jupiter.api.Test;

class DirectionTest {
    private static final Messages ARABIC = new Messages(Language.AR, ZoneOffset.UTC);

    /** A browser takes the direction of an isolated text from its first strong character. */
    @Test
    void anArabicPhraseThatIsMadeOfValuesRunsFromRightToLeft() {
        List<Object> phrases = List.of(
                new Party("DNK"),
                Phrase.of("authorizations.name", "DEMO-KA-1", new Party("DNK")),
                List.of(Band.DOWNLINK, Band.DOWNLINK));

        assertThat(phrases)
                .map(ARABIC::show)
                .allSatisfy(text -> assertThat(Character.getDirectionality(text.charAt(0)))
                        .as(text)
                        .isIn(Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC));
    }
}
