package org.esimdesk.registers.contactpoints;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.parsing.MailAddresses;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** How a contact point is reached. */
public record ContactDetails(
        String office,
        String email,
        String telephone,
        boolean allHours,
        @Nullable String hours,
        ZoneId timeZone,
        @Between(min = 1, max = 20) List<String> languages)
        implements Checked {
    private static final int FEWEST_DIGITS = 6;

    @Override
    public void check() {
        List<FieldError> errors = new ArrayList<>();
        if (!MailAddresses.isOne(email)) {
            errors.addAll(Refusal.invalid("email", "bad-email").errors());
        }
        if (telephone.codePoints().filter(Character::isDigit).count() < FEWEST_DIGITS) {
            errors.addAll(Refusal.invalid("telephone", "bad-telephone").errors());
        }
        if (!allHours && hours == null) {
            errors.addAll(Refusal.invalid("hours", "hours-missing").errors());
        }
        if (!errors.isEmpty()) {
            throw Refusal.invalid(errors);
        }
    }

    /** The first of its languages that the portal speaks, however it is named; or else English. */
    public Language language() {
        return languages.stream()
                .flatMap(name -> Arrays.stream(Language.values()).filter(language -> language.isCalled(name)))
                .findFirst()
                .orElse(Language.EN);
    }

    /** What resolves 5.4 asks of a network's contact. */
    public void checkPermanent(String field) {
        if (!allHours) {
            throw Refusal.invalid(field, "not-permanent").under(Provision.RESOLVES_5_4);
        }
    }
}
