package org.esimdesk.cases;

import static org.esimdesk.cases.CaseStory.BY_HAND;
import static org.esimdesk.cases.CaseStory.CONTACT;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.close;
import static org.esimdesk.cases.CaseStory.source;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.LETTER;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.SWEDEN;
import static org.esimdesk.testing.Officials.at;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.esimdesk.cases.closure.ClosureCommand.Reopen;
import org.esimdesk.cases.closure.ClosureCommand.ReportPersisting;
import org.esimdesk.cases.cooperation.CooperationCommand.Acknowledge;
import org.esimdesk.cases.cooperation.CooperationCommand.Dispute;
import org.esimdesk.cases.cooperation.CooperationCommand.Message;
import org.esimdesk.cases.cooperation.CooperationCommand.NoteMail;
import org.esimdesk.cases.cooperation.CooperationCommand.ProvideInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.RequestInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.SetContact;
import org.esimdesk.cases.cooperation.CooperationCommand.Share;
import org.esimdesk.cases.mitigation.MitigationCommand.AbandonMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.CompleteMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.ConfirmOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.DeclineOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.EnableTransmission;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.StartMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.MailQueued;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Evidence;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.ConfirmRecord;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.cases.reporting.ReportingCommand.AddEvidence;
import org.esimdesk.cases.reporting.ReportingCommand.AmendReport;
import org.esimdesk.cases.reporting.ReportingCommand.Disclose;
import org.esimdesk.cases.reporting.ReportingCommand.RouteAgain;
import org.esimdesk.engineering.screening.EpisodeKind;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/** Acts picked with no regard for the rules, though mostly about the latest requests, measures and records. */
final class RandomActs {
    static final Route TO_NETWORK = new Route(
            source(Assignment.AssignmentStatus.RECORDED),
            List.of(
                    new Route.Addressee(NORWAY, CaseRole.NOTIFYING, BY_HAND),
                    new Route.Addressee(OPERATOR, CaseRole.OPERATOR, BY_HAND)),
            List.of());

    private static final List<Party> ADMINISTRATIONS = List.of(DENMARK, NORWAY, GERMANY, SWEDEN);
    private static final List<Party> EVERYBODY = List.of(DENMARK, NORWAY, GERMANY, SWEDEN, OPERATOR, BUREAU);

    private static final Set<Class<?>> MEETING_DUTIES = Set.of(
            Acknowledged.class,
            InformationProvided.class,
            MeasureTaken.class,
            MeasureCompleted.class,
            MeasureAbandoned.class,
            OrderConfirmed.class,
            Closed.class);

    private static final Evidence EPISODE = new Evidence(
            "Havbris",
            EpisodeKind.COAST,
            null,
            null,
            Instant.EPOCH,
            Instant.EPOCH,
            new Latitude(57),
            new Longitude(11),
            null,
            null,
            true,
            "hash",
            "map");

    private final Random random;

    RandomActs(Random random) {
        this.random = random;
    }

    /** Everybody's try at one command, in any order. Some of them are entered by another party from a letter. */
    List<EventMetadata> tries(Record command, Instant now) {
        boolean ownActOnly = command instanceof EnableTransmission
                || command instanceof Disclose
                || command instanceof ConfirmRecord
                || command instanceof DisownRecord
                || (command instanceof StartMeasure measure && measure.order() != null);
        List<EventMetadata> stamps = new ArrayList<>();
        for (Party party : EVERYBODY) {
            Party recorder = ownActOnly || random.nextBoolean() ? party : any(ADMINISTRATIONS);
            stamps.add(
                    recorder.equals(party)
                            ? at(now, party)
                            : at(now, recorder)
                                    .forParty(party)
                                    .from(new EventMetadata.Letter(LocalDate.ofInstant(now, ZoneOffset.UTC), LETTER)));
        }
        Collections.shuffle(stamps, random);
        return stamps;
    }

    Record command(Case it, Ref terminal) {
        String measure = recent("M", it.measures().all());
        String act = recent("R", it.recordedActs());
        String weighty = recordThatMetADuty(it);
        // The acts that few states allow are listed more than once, so that short runs reach them.
        return any(List.of(
                new Acknowledge(null),
                new SetContact(CONTACT, List.of()),
                new Dispute(TEXT),
                new Message(TEXT),
                new Share(LETTER, null),
                new RequestInformation(any(EVERYBODY).id(), TEXT),
                new ProvideInformation(recent("Q", it.requests().all()), TEXT, random.nextBoolean()),
                new RouteAgain(TO_NETWORK, TEXT),
                any(List.of(
                        new Disclose(TO_NETWORK, TEXT),
                        new AddEvidence(EPISODE, null),
                        new NoteMail(new MailQueued(SWEDEN, List.of("office@example.org"), null)))),
                new AmendReport(
                        any(List.of(SampleReports.plain(), SampleReports.harmful(), SampleReports.withNoClaim())),
                        Route.NOWHERE,
                        null),
                new AddParty(any(ADMINISTRATIONS), any(List.of(CaseRole.AUTHORIZING, CaseRole.NOTIFYING)), TEXT),
                new ReleaseParty(any(ADMINISTRATIONS), TEXT),
                new InformBureau(TEXT),
                new RequestAssistance(TEXT),
                new StartMeasure(MeasureKind.REDUCE_POWER, TEXT, List.of(), null, Route.NOWHERE),
                new StartMeasure(MeasureKind.OTHER, TEXT, List.of(any(ADMINISTRATIONS)), null, Route.NOWHERE),
                new StartMeasure(
                        MeasureKind.DISABLE_TRANSMISSION,
                        TEXT,
                        List.of(),
                        new Measure.Order(terminal, OPERATOR),
                        TO_NETWORK),
                new JoinMeasure(measure, null),
                new CompleteMeasure(measure, TEXT),
                new AbandonMeasure(measure, TEXT),
                new ConfirmOrder(measure, null),
                new ConfirmOrder(measure, TEXT),
                new DeclineOrder(measure, TEXT),
                new EnableTransmission(measure, null),
                new ReportPersisting(TEXT),
                close(random.nextBoolean() ? CaseOutcome.LAPSED : any(List.of(CaseOutcome.values()))),
                new Reopen(TEXT),
                new Reopen("Again."),
                new ConfirmRecord(act, null),
                new DisownRecord(act, TEXT),
                new DisownRecord(weighty, TEXT),
                new DisownRecord(weighty, "Not ours.")));
    }

    private String recordThatMetADuty(Case it) {
        List<String> ids = it.recordedActs().stream()
                .filter(act -> act.review() == null
                        && MEETING_DUTIES.contains(act.event().getClass()))
                .map(RecordedAct::id)
                .toList();
        return ids.isEmpty() ? "R1" : any(ids);
    }

    private String recent(String prefix, List<?> items) {
        return prefix + Math.max(1, items.size() - (random.nextBoolean() ? 0 : random.nextInt(3)));
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
