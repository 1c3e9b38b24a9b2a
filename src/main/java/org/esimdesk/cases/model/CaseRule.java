package org.esimdesk.cases.model;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;

/**
 * Who may do something in a case, and when. The aggregate enforces a rule, and pages offer the actions that pass it. It
 * returns its refusal and does not throw it, since a list asks every rule of every case.
 */
@FunctionalInterface
public interface CaseRule {
    /** Empty if the act is allowed. */
    Optional<Refusal> refusal(Case it, EventMetadata act);

    static CaseRule requiring(BiPredicate<Case, EventMetadata> condition, Supplier<Refusal> otherwise) {
        return (it, act) -> condition.test(it, act) ? Optional.empty() : Optional.of(otherwise.get());
    }

    /** Where both refuse, this one's refusal is given. */
    default CaseRule and(CaseRule next) {
        return (it, act) -> {
            Optional<Refusal> first = refusal(it, act);
            return first.isPresent() ? first : next.refusal(it, act);
        };
    }

    default CaseRule and(BiPredicate<Case, EventMetadata> condition, Supplier<Refusal> otherwise) {
        return and(requiring(condition, otherwise));
    }

    default void require(Case it, EventMetadata act) {
        Optional<Refusal> refusal = refusal(it, act);
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }
}
