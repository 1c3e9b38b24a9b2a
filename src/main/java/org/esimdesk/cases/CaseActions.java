package org.esimdesk.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.shortcuts.ReusableAnswers;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** Gathers the actions of every stage, in the order in which a case's page offers them. */
@Component
class CaseActions {
    /** An action that is not named here comes after those that are. */
    private static final List<String> LIKELIEST_FIRST = List.of(
            "acknowledge",
            "provide-information",
            "message",
            "request-information",
            "note",
            "attach",
            "send-mail",
            "take-measure",
            "join-measure",
            "complete-measure",
            "confirm-order",
            "decline-order",
            "abandon-measure",
            "enable-transmission",
            "close",
            "report-persisting",
            "reopen",
            "identify-source",
            "amend",
            "name-contact",
            "dispute",
            "add-party",
            "release-party",
            "request-assistance",
            "inform-bureau",
            "assign",
            "link",
            "confirm-record",
            "disown-record");

    private final ReusableAnswers answers;
    private final List<Action<Case, ?>> all;

    CaseActions(List<CaseActionSet> stages, ReusableAnswers answers) {
        this.answers = answers;
        this.all = firstByName(
                stages.stream()
                        .flatMap(stage -> stage.actions().stream())
                        .<Action<Case, ?>>map(this::withAnswers)
                        .<Action<Case, ?>>map(CaseActions::withReaders)
                        .toList(),
                LIKELIEST_FIRST);
    }

    List<Action<Case, ?>> all() {
        return all;
    }

    /** First what the party owes, then help for an affected administration that is kept waiting, then the usual order. */
    static List<Action<Case, ?>> rank(RecordContext<Case> context, List<Action<Case, ?>> allowed) {
        Case it = context.state();
        Party acting = context.metadata().acting();
        List<String> first = new ArrayList<>();
        if (!it.unreviewedBy(context.actor().party()).isEmpty()) {
            first.addAll(List.of("confirm-record", "disown-record"));
        }
        it.duties().stream()
                .filter(duty -> duty.party().equals(acting))
                .forEach(duty -> first.addAll(meeting(duty.action())));
        boolean keptWaiting = it.duties().stream()
                .anyMatch(duty -> !duty.party().equals(acting)
                        && duty.overdueAt(context.metadata().recordedAt()));
        if (keptWaiting
                && acting.equals(it.parties().affected())
                && !it.progress().bureauAssists()) {
            first.add("request-assistance");
        }
        first.addAll(it.stage() == Stage.CLOSED ? List.of("enable-transmission", "reopen") : List.of("join-measure"));
        return firstByName(allowed, first);
    }

    private static List<String> meeting(Obligation obligation) {
        return switch (obligation) {
            case CLOSE -> List.of("close", "report-persisting");
            case CONFIRM_ORDER -> List.of("confirm-order", "decline-order");
            case ADD_PARTY -> List.of("identify-source", "add-party", "request-assistance");
            default -> List.of(Names.kebab(obligation));
        };
    }

    private static List<Action<Case, ?>> firstByName(List<Action<Case, ?>> actions, List<String> first) {
        return actions.stream()
                .sorted(Comparator.comparing(
                        action -> first.contains(action.name()) ? first.indexOf(action.name()) : first.size()))
                .toList();
    }
    /** Any form with a text can take one of the party's reusable answers. */
    private Action<Case, ?> withAnswers(Action<Case, ?> action) {
        return Field.of(action.input()).stream().anyMatch(field -> field.name().equals(FormOptions.Snippet.FIELD))
                ? action.offering(context -> action.options()
                        .apply(context)
                        .inserting(answers.of(context.actor().party())))
                : action;
    }

    /** An act that can be recorded from a letter is one that all parties see, and its form says who they are. */
    private static Action<Case, ?> withReaders(Action<Case, ?> action) {
        return action.is(Action.Trait.RECORDABLE)
                ? action.offering(context -> action.options()
                        .apply(context)
                        .noting(Phrase.of(
                                "cases.readers", context.state().parties().active())))
                : action;
    }
}
