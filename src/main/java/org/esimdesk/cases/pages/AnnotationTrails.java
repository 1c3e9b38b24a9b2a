package org.esimdesk.cases.pages;

import java.util.List;
import java.util.function.Function;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.cases.annotations.CaseAssignment;
import org.esimdesk.cases.annotations.CaseLink;
import org.esimdesk.cases.annotations.Notebook;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.resources.AuditSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Notes, links and assignees in the audit trail, under the same rules as on a case's page. */
@Configuration(proxyBeanMethods = false)
class AnnotationTrails {
    private record AnnotationTrail<S>(
            StreamType<S, ?> stream,
            Function<Party, Condition> visible,
            Function<S, String> caseOf,
            CaseResource cases,
            Store store)
            implements AuditSource {
        @Override
        public String accessTable() {
            return ViewTables.of(stream);
        }

        @Override
        public Condition eventsVisibleTo(Actor actor) {
            return visible.apply(actor.party());
        }

        @Override
        public List<TrailSubject> subjects(Actor actor, List<String> ids) {
            return cases.subjects(
                    actor,
                    store.states(stream, ids, Moment.NOW).stream().map(caseOf).toList());
        }
    }

    @Bean
    @Order(11)
    AuditSource notesTrail(CaseResource resource, Store store) {
        return new AnnotationTrail<>(
                Notebook.STREAM, party -> Condition.where("v.party = ?", party), Notebook::inCase, resource, store);
    }

    @Bean
    @Order(12)
    AuditSource linksTrail(CaseResource resource, Store store) {
        return new AnnotationTrail<>(
                CaseLink.STREAM,
                party -> saw("v.from_case", party).and(saw("v.to_case", party)),
                made -> made.link().fromCase(),
                resource,
                store);
    }

    @Bean
    @Order(12)
    AuditSource assignmentsTrail(CaseResource resource, Store store) {
        return new AnnotationTrail<>(
                CaseAssignment.STREAM,
                party -> Condition.where("v.party = ?", party),
                CaseAssignment::inCase,
                resource,
                store);
    }

    private static Condition saw(String caseColumn, Party party) {
        return Condition.where(
                "EXISTS (SELECT 1 FROM view_case_party p WHERE p.id = " + caseColumn
                        + " AND p.party = ? AND (NOT p.released OR e.recorded_at <= p.changed_at))",
                party);
    }
}
