package org.esimdesk.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Scenario.NOW;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.cases.closure.ClosureCommand;
import org.esimdesk.cases.cooperation.CooperationCommand;
import org.esimdesk.cases.mitigation.MitigationCommand;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.participation.ParticipationCommand;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.cases.reporting.ReportingCommand;
import org.esimdesk.cases.views.CaseProjection;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.registers.terminals.Ships;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.testing.Portal;
import org.esimdesk.web.resources.RecordContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** What must hold of a case in a real store, whatever its parties try and in whatever order. */
class RandomCasesTest {
    private static final int CASES = 12;
    private static final int COMMANDS_IN_EACH = 100;

    private record Row(
            Party party,
            boolean released,
            String state,
            boolean urgent,
            Instant changedAt,
            Instant ownDueAt,
            Instant othersDueAt) {}

    private final Set<Stage> stagesReached = EnumSet.noneOf(Stage.class);
    private final Set<Class<?>> commandsAccepted = new HashSet<>();
    private final Set<Obligation> dutiesOwed = EnumSet.noneOf(Obligation.class);
    private final Set<Class<?>> actsDisowned = new HashSet<>();
    private Portal portal;
    private Store store;
    private Instant now = NOW;

    @BeforeEach
    void startAnInstallationThatMayRunYearsAhead() {
        portal = Portal.fresh();
        store = portal.bean(Store.class);
    }

    @AfterEach
    void stop() {
        portal.close();
    }

    @Test
    void onlyTheAllowedPartyMovesACaseWhichAlwaysWaitsOnSomebodyUntilItIsClosed() {
        // It goes on a while if need be, since some acts are seldom allowed.
        for (int seed = 1;
                seed <= CASES
                        || (seed <= 5 * CASES
                                && !(actsDisowned.contains(Closed.class)
                                        && commandsAccepted.contains(JoinMeasure.class)));
                seed++) {
            new Run(seed).play();
        }

        assertThat(stagesReached).containsExactly(Stage.values());
        assertThat(dutiesOwed).containsExactly(Obligation.values());
        assertThat(actsDisowned).contains(Acknowledged.class, MeasureTaken.class, OrderConfirmed.class, Closed.class);
        assertThat(Stream.of(
                                ReportingCommand.class,
                                ParticipationCommand.class,
                                CooperationCommand.class,
                                MitigationCommand.class,
                                ClosureCommand.class)
                        .flatMap(stage -> Arrays.stream(stage.getPermittedSubclasses()))
                        .filter(command -> !commandsAccepted.contains(command))
                        .map(Class::getSimpleName))
                .as("commands that no party's try got accepted")
                .containsExactlyInAnyOrder("Open");
    }

    /** One case, from its report on. */
    private final class Run {
        private final CaseGateway gateway = portal.bean(CaseGateway.class);
        private final Map<Party, Row> frozenRows = new HashMap<>();
        private final int seed;
        private final Random random;
        private final Referee referee;
        private final Ref terminal;
        private final String id;

        Run(int seed) {
            Route route = seed % 4 == 0 ? Route.NOWHERE : RandomActs.TO_NETWORK;
            this.seed = seed;
            this.random = new Random(seed);
            this.referee = new Referee(route);
            this.terminal = Ships.register(store, at(now, NORWAY));
            this.id = Ids.next();
            store.writer()
                    .run(() -> store.send(
                            Case.STREAM,
                            id,
                            new ReportingCommand.Open(
                                    id,
                                    "SEED-" + seed,
                                    SampleReports.plain(),
                                    route,
                                    portal.bean(ServiceTargets.class)),
                            at(now, DENMARK)));
        }

        void play() {
            RandomActs acts = new RandomActs(random);
            for (int step = 1; step <= COMMANDS_IN_EACH; step++) {
                now = now.plus(Duration.ofHours(1 + random.nextInt(500)));
                Case before = gateway.present(id);
                Record command = acts.command(before, terminal);
                for (EventMetadata metadata : acts.tries(command, now)) {
                    try {
                        if (attempt(before, metadata, command)) {
                            break;
                        }
                    } catch (AssertionError broken) {
                        throw new AssertionError(
                                "Seed %d, step %d: %s under %s".formatted(seed, step, command, metadata), broken);
                    }
                }
            }
            assertThat(store.streams().at(Case.STREAM, id, Long.MAX_VALUE).state())
                    .as("replayed from its events")
                    .isEqualTo(gateway.present(id));
        }

        private boolean attempt(Case before, EventMetadata metadata, Record command) {
            Actor actor = new Actor(
                    metadata.account(),
                    metadata.accountName(),
                    metadata.party(),
                    Role.OFFICER,
                    Language.EN,
                    ZoneOffset.UTC,
                    false);
            try {
                store.writer()
                        .run(() -> gateway.send(
                                new RecordContext<>(
                                        actor, new Versioned<>(id, before.version(), before), metadata, Moment.NOW),
                                command));
            } catch (Refusal refusal) {
                assertThat(gateway.present(id)).as("after a refusal").isEqualTo(before);
                return false;
            }
            assertThat(referee.allows(metadata, command)).as("allowed").isTrue();
            referee.accepted(metadata, command);
            Case it = gateway.present(id);
            checkDuties(before, it);
            checkRows(it);
            checkHolds(it);
            noteWhatWasReached(command, it);
            return true;
        }

        private void checkDuties(Case before, Case it) {
            assertThat(it.parties().active()).containsExactlyInAnyOrderElementsOf(referee.present());
            assertThat(it.stage() == Stage.CLOSED).as("closed").isEqualTo(referee.closed());
            assertThat(it.duties().isEmpty()).as("waits on nobody").isEqualTo(referee.closed());
            for (Duty duty : it.duties()) {
                assertThat(referee.present()).contains(duty.party());
                assertThat(before.duties().contains(duty) || duty.dueAt().isAfter(now))
                        .as("%s is unchanged or new", duty)
                        .isTrue();
            }
        }

        private void checkRows(Case it) {
            List<Row> rows = portal.bean(JdbcTemplate.class)
                    .query(
                            "SELECT * FROM view_case_party WHERE id = ?",
                            (row, number) -> new Row(
                                    new Party(row.getString("party")),
                                    row.getBoolean("released"),
                                    row.getString("state"),
                                    row.getBoolean("urgent"),
                                    Sql.instant(row, "changed_at"),
                                    Sql.instant(row, "own_due_at"),
                                    Sql.instant(row, "others_due_at")),
                            id);
            assertThat(rows)
                    .extracting(Row::party)
                    .containsExactlyInAnyOrderElementsOf(it.parties().where(any -> true));
            for (Row row : rows) {
                Party party = row.party();
                if (referee.present().contains(party)) {
                    frozenRows.remove(party);
                    assertThat(row)
                            .isEqualTo(rowOf(
                                    it,
                                    party,
                                    false,
                                    soonest(it, party::equals),
                                    soonest(it, other -> !other.equals(party))));
                } else {
                    assertThat(row)
                            .isEqualTo(frozenRows.computeIfAbsent(
                                    party,
                                    released -> rowOf(it, released, true, CaseProjection.NEVER, CaseProjection.NEVER)));
                }
            }
        }

        private Row rowOf(Case it, Party party, boolean released, Instant ownDue, Instant othersDue) {
            return new Row(party, released, Names.kebab(it.stage()), it.file().urgent(), now, ownDue, othersDue);
        }

        private Instant soonest(Case it, Predicate<Party> whose) {
            return it.duties().stream()
                    .filter(duty -> whose.test(duty.party()))
                    .map(Duty::dueAt)
                    .min(Comparator.naturalOrder())
                    .orElse(CaseProjection.NEVER);
        }

        private void checkHolds(Case it) {
            List<Measure> holding = it.measures().where(Measure::held);
            assertThat(holding).extracting(Measure::status).doesNotContain(Measure.MeasureStatus.ABANDONED);
            assertThat(Ships.holdsOn(store, terminal))
                    .isEqualTo(holding.stream().collect(Collectors.toMap(Measure::id, measure -> !measure.open())));
            boolean disabled = portal.bean(Terminals.class).get(terminal.id()).disabled();
            if (disabled) {
                assertThat(it.measures()
                                .where(measure ->
                                        measure.order() != null && measure.status() == Measure.MeasureStatus.COMPLETED))
                        .as("confirmed orders behind a disabled terminal")
                        .isNotEmpty();
            }
            if (disabled || !holding.isEmpty()) {
                assertThat(Ships.orderedToEnable(store, terminal))
                        .as("ordered to enable")
                        .isEqualTo(holding.isEmpty());
            }
        }

        private void noteWhatWasReached(Record command, Case it) {
            stagesReached.add(it.stage());
            commandsAccepted.add(command.getClass());
            it.duties().forEach(duty -> dutiesOwed.add(duty.action()));
            if (command instanceof DisownRecord disown) {
                actsDisowned.add(
                        it.recordedAct(disown.record()).orElseThrow().event().getClass());
            }
        }
    }
}
