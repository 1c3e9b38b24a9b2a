package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.accounts.Presence;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.desks.Circumstances;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Folded;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Administrations;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Opens a case from a report: one's own, or one that came by letter. */
@Component
class Reporting implements Creation<Reporting.Report> {
    /** @param draft the draft that this report finishes, which is then discarded */
    record Report(
            @Inline Complaint complaint,
            @Inline Addressing addressing,
            @Nullable String draft) {}

    /** @param authorizing picked among a named network's authorizers, or named by hand like {@code notifying} */
    record Addressing(
            @Inline SourceNames source,
            @Folded List<Party> authorizing,
            @Folded List<Party> notifying) {}

    private final Cases cases;
    private final Routing routing;
    private final Drafts drafts;
    private final Networks networks;
    private final Presence presence;

    Reporting(Cases cases, Routing routing, Drafts drafts, Networks networks, Presence presence) {
        this.cases = cases;
        this.routing = routing;
        this.drafts = drafts;
        this.networks = networks;
        this.presence = presence;
    }

    @Override
    public Class<Report> input() {
        return Report.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isAdministration()) {
            throw Refusal.forbidden("only-administrations").under(Provision.RESOLVES_4);
        }
    }

    @Override
    public Offers offers(Actor actor) {
        return Offers.NONE.hide("draft").suggest("network", networks.names(actor.party()));
    }

    @Override
    public boolean recordable() {
        return true;
    }

    @Override
    public Party recordFor(Actor actor, String name) {
        Party affected =
                Administrations.read(Circumstances.ON_BEHALF_OF, name).checkAdministration(Circumstances.ON_BEHALF_OF);
        presence.checkMayRecord(actor.party(), affected);
        return affected;
    }

    @Override
    public boolean hasOwnPage() {
        return true;
    }

    @Override
    public Outcome create(Actor actor, Report report, Stamp stamp) {
        String id = cases.open(report.complaint(), route(report, stamp), stamp);
        if (report.draft() != null) {
            drafts.discard(actor.party(), report.draft());
        }
        return Outcome.of(id);
    }

    /** Where the report would go. It refuses whatever sending it would refuse. */
    Route route(Report report, Stamp stamp) {
        Addressing to = report.addressing();
        Route route = routing.route(new Routing.Question(
                stamp.party(),
                stamp.acting(),
                report.complaint().allObservations(),
                to.source(),
                to.authorizing(),
                to.notifying()));
        ReportRules.checkReport(report.complaint(), route, stamp);
        return route;
    }
}
