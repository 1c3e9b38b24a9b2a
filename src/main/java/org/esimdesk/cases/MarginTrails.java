package org.esimdesk.cases;

import java.util.function.Function;
import org.esimdesk.desks.Audited;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.screening.Subject;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Notes, links and assignees in the audit trail, under the same rules as on a case's page. */
@Configuration(proxyBeanMethods = false)
class MarginTrails {
    private record Margin<S>(
            StreamType<S, ?> stream,
            Function<Party, Condition> visible,
            Function<S, String> caseOf,
            CaseDesk desk,
            Store store)
            implements Audited {
        @Override
        public String accessTable() {
            return stream.table();
        }

        @Override
        public Condition eventsVisibleTo(Actor actor) {
            return visible.apply(actor.party());
        }

        @Override
        public Subject subject(Actor actor, String id) {
            return desk.subject(actor, caseOf.apply(store.state(stream, id)));
        }
    }

    @Bean
    @Order(11)
    Audited notesTrail(CaseDesk desk, Store store) {
        return new Margin<>(
                Notebook.STREAM, party -> Condition.where("v.party = ?", party), Notebook::inCase, desk, store);
    }

    @Bean
    @Order(12)
    Audited linksTrail(CaseDesk desk, Store store) {
        return new Margin<>(
                CaseLink.STREAM,
                party -> saw("v.from_case", party).and(saw("v.to_case", party)),
                made -> made.link().fromCase(),
                desk,
                store);
    }

    @Bean
    @Order(12)
    Audited assignmentsTrail(CaseDesk desk, Store store) {
        return new Margin<>(
                CaseAssignment.STREAM,
                party -> Condition.where("v.party = ?", party),
                CaseAssignment::inCase,
                desk,
                store);
    }

    private static Condition saw(String caseColumn, Party party) {
        return Condition.where(
                "EXISTS (SELECT 1 FROM view_case_party p WHERE p.id = " + caseColumn
                        + " AND p.party = ? AND (NOT p.released OR e.recorded_at <= p.changed_at))",
                party);
    }
}
