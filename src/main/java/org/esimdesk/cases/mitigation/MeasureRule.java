package org.esimdesk.cases.mitigation;

import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRule;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Who may act on which measure, and when. */
enum MeasureRule implements CaseRule {
    JOIN("only-invited", Provision.RESOLVES_4_2),
    COMPLETE("only-measure-owner", Provision.RESOLVES_4_2),
    ABANDON("only-measure-owner", Provision.RESOLVES_4_2),
    ANSWER_ORDER("only-operator", Provision.RESOLVES_5_2),
    /** Open to a released party, and in a closed case: a terminal must never be left off with nobody able to say so. */
    LIFT_HOLD("only-hold-owner", Provision.RESOLVES_5_2);

    private final String notYours;
    private final Provision provision;

    MeasureRule(String notYours, Provision provision) {
        this.notYours = notYours;
        this.provision = provision;
    }

    @Override
    public Optional<Refusal> refusal(Case it, EventMetadata act) {
        return refusal(it, act, it.measures().all());
    }

    /** The measures that the acting party can now act on in this way. */
    public List<Measure> open(Case it, Party acting) {
        return it.measures().where(measure -> ready(measure, acting));
    }

    /** The measure with this id, or with none given, all that qualify. */
    public List<Measure> select(Case it, EventMetadata metadata, @Nullable String id) {
        require(it, metadata);
        List<Measure> among = id == null
                ? it.measures().all()
                : List.of(it.measures().find(id).orElseThrow(() -> Refusal.invalid("measure", "unknown-measure", id)));
        CaseRule forThese = (same, act) -> refusal(same, act, among);
        forThese.require(it, metadata);
        return among.stream()
                .filter(measure -> ready(measure, metadata.acting()))
                .toList();
    }

    /** The measure with this id, which can be left out where only one qualifies. */
    public Measure one(Case it, EventMetadata metadata, @Nullable String id) {
        List<Measure> selected = select(it, metadata, id);
        if (selected.size() > 1) {
            throw Refusal.ambiguous(
                    "measure", selected.stream().map(Measure::choice).toList());
        }
        return selected.get(0);
    }

    private Optional<Refusal> refusal(Case it, EventMetadata act, List<Measure> among) {
        Party acting = act.acting();
        List<Measure> own =
                among.stream().filter(measure -> belongsTo(measure, acting)).toList();
        if (own.isEmpty()) {
            return Optional.of(Refusal.forbidden(notYours).under(provision));
        }
        Optional<Refusal> standing = switch (this) {
            case LIFT_HOLD -> Optional.empty();
            case ANSWER_ORDER -> CaseRules.PARTY_WHILE_OPEN.refusal(it, act);
            default -> CaseRules.RESPONDING_WHILE_OPEN.refusal(it, act);
        };
        if (standing.isPresent() || own.stream().anyMatch(measure -> ready(measure, acting))) {
            return standing;
        }
        Measure latest = own.get(own.size() - 1);
        return obstacle(latest, acting)
                .map(code -> Refusal.conflict(code, latest.id()).under(provision));
    }

    private boolean ready(Measure measure, Party party) {
        return belongsTo(measure, party) && obstacle(measure, party).isEmpty();
    }

    private boolean belongsTo(Measure measure, Party party) {
        return switch (this) {
            case JOIN -> measure.jointWith().contains(party);
            case COMPLETE -> measure.countsFor(party);
            case ABANDON -> measure.owner().equals(party);
            case ANSWER_ORDER -> measure.ordersOf(party);
            case LIFT_HOLD -> measure.owner().equals(party) && measure.order() != null;
        };
    }

    /** The code of the refusal, if the measure is not in a state for it. */
    private Optional<String> obstacle(Measure measure, Party party) {
        if (this == LIFT_HOLD) {
            return measure.held() ? Optional.empty() : Optional.of("hold-already-lifted");
        } else if (!measure.open()) {
            return Optional.of("measure-not-open");
        } else if (this == JOIN && measure.joinedBy().contains(party)) {
            return Optional.of("already-joined");
        }
        return this == COMPLETE && measure.order() != null ? Optional.of("operator-completes") : Optional.empty();
    }
}
