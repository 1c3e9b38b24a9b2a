package org.esimdesk.cases;

import static java.util.Objects.requireNonNullElse;
import static org.esimdesk.cases.CaseStory.closed;
import static org.esimdesk.cases.CaseStory.routeTo;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.OPERATOR;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esimdesk.cases.closure.ClosureCommand.Close;
import org.esimdesk.cases.closure.ClosureCommand.Reopen;
import org.esimdesk.cases.cooperation.CooperationCommand.ProvideInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.RequestInformation;
import org.esimdesk.cases.mitigation.MitigationCommand.AbandonMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.CompleteMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.EnableTransmission;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.StartMeasure;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.ConfirmRecord;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.reporting.ReportingCommand.Disclose;
import org.esimdesk.cases.reporting.ReportingCommand.RouteAgain;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;

/**
 * Who may do what, written out a second time. It keeps its own notes from the acts that were accepted, and never looks
 * at the case.
 */
final class Referee {
    private final Set<Party> responding = new HashSet<>();
    private final Set<Party> present = new HashSet<>(Set.of(DENMARK));
    private final List<Party> addressees = new ArrayList<>();
    private final List<Party> measureOwners = new ArrayList<>();
    private final List<List<Party>> invited = new ArrayList<>();
    private final Map<String, Set<Party>> joined = new HashMap<>();
    private final List<Party> recordedFor = new ArrayList<>();
    private final Set<Party> released = new HashSet<>();
    private boolean assisting;
    private boolean closed;
    private String unconfirmedClosure;

    Referee(Route route) {
        follow(route);
    }

    Set<Party> present() {
        return present;
    }

    boolean closed() {
        return closed;
    }

    boolean allows(EventMetadata metadata, Record command) {
        Party party = metadata.acting();
        if (command instanceof EnableTransmission enable) {
            return party.equals(numbered(measureOwners, enable.measure()));
        }
        // Its sender need not be a party; the tracing request says who may.
        if (command instanceof Disclose) {
            return !closed;
        }
        boolean outlastsClosure = command instanceof Reopen
                || command instanceof InformBureau
                || command instanceof ConfirmRecord
                || command instanceof DisownRecord;
        return present.contains(party)
                && present.contains(metadata.party())
                && (!closed || outlastsClosure)
                && isFor(party, command);
    }

    private boolean isFor(Party party, Record command) {
        return switch (command.getClass().getSimpleName()) {
            case "Message", "Share", "RequestInformation", "RouteAgain", "AddEvidence" -> true;
            case "Acknowledge", "SetContact", "Dispute", "StartMeasure" -> responding.contains(party);
            case "AmendReport", "ReleaseParty", "ReportPersisting" -> party.equals(DENMARK);
            case "InformBureau", "RequestAssistance" -> party.isAdministration();
            case "AddParty", "NoteMail" -> !party.isOperator();
            case "ConfirmOrder", "DeclineOrder" -> party.equals(OPERATOR);
            case "ProvideInformation" -> party.equals(numbered(addressees, ((ProvideInformation) command).request()));
            case "JoinMeasure" ->
                requireNonNullElse(numbered(invited, ((JoinMeasure) command).measure()), List.of())
                        .contains(party);
            case "CompleteMeasure" -> countsFor(party, ((CompleteMeasure) command).measure());
            case "AbandonMeasure" -> party.equals(numbered(measureOwners, ((AbandonMeasure) command).measure()));
            case "Close" ->
                ((Close) command).outcome() == CaseOutcome.LAPSED
                        ? party.isBureau() && assisting
                        : party.equals(DENMARK);
            case "Reopen" ->
                closed && (party.equals(DENMARK) || (unconfirmedClosure != null && party.isAdministration()));
            case "ConfirmRecord" -> party.equals(numbered(recordedFor, ((ConfirmRecord) command).record()));
            case "DisownRecord" -> party.equals(numbered(recordedFor, ((DisownRecord) command).record()));
            default -> throw new AssertionError("No row for " + command);
        };
    }

    void accepted(EventMetadata metadata, Record command) {
        if (metadata.recordedForAnother()) {
            recordedFor.add(metadata.acting());
        }
        noteParties(metadata, command);
        noteClosure(metadata, command);
        if (command instanceof RequestInformation request) {
            addressees.add(new Party(request.to()));
        } else if (command instanceof StartMeasure measure) {
            measureOwners.add(metadata.acting());
            invited.add(measure.jointWith());
        } else if (command instanceof JoinMeasure join) {
            joined.computeIfAbsent(join.measure(), id -> new HashSet<>()).add(metadata.acting());
        }
    }

    private void noteParties(EventMetadata metadata, Record command) {
        if (command instanceof AddParty add) {
            if (metadata.acting().equals(DENMARK)) {
                released.remove(add.administration());
            }
            follow(routeTo(add.administration(), add.role()));
        } else if (command instanceof RouteAgain again) {
            follow(again.route());
        } else if (command instanceof Disclose disclose) {
            follow(disclose.route());
        } else if (command instanceof StartMeasure measure) {
            follow(measure.route());
        } else if (command instanceof ReleaseParty release) {
            responding.remove(release.administration());
            released.add(release.administration());
            present.removeIf(
                    party -> !party.equals(DENMARK) && party.answerable().equals(release.administration()));
        } else if (command instanceof InformBureau || command instanceof RequestAssistance) {
            present.add(BUREAU);
            assisting |= command instanceof RequestAssistance;
        }
    }

    private void noteClosure(EventMetadata metadata, Record command) {
        if (command instanceof Close) {
            closed = true;
            unconfirmedClosure = metadata.recordedForAnother() ? "R" + recordedFor.size() : null;
        } else if (command instanceof ConfirmRecord confirm && confirm.record().equals(unconfirmedClosure)) {
            unconfirmedClosure = null;
        } else if (command instanceof Reopen
                || (command instanceof DisownRecord disown && disown.record().equals(unconfirmedClosure))) {
            closed = false;
            unconfirmedClosure = null;
        }
    }

    private void follow(Route route) {
        for (Route.Addressee to : route.addressees()) {
            if (released.contains(to.party().answerable())) {
                continue;
            }
            present.add(to.party());
            if (!to.party().isOperator()) {
                responding.add(to.party());
            }
        }
    }

    private boolean countsFor(Party party, String measure) {
        return responding.contains(party)
                && (party.equals(numbered(measureOwners, measure))
                        || joined.getOrDefault(measure, Set.of()).contains(party));
    }

    /** What an id such as M2 stands for, or null if there is none yet. */
    private static <T> T numbered(List<T> items, String id) {
        int index = Integer.parseInt(id.substring(1)) - 1;
        return index < items.size() ? items.get(index) : null;
    }
}
