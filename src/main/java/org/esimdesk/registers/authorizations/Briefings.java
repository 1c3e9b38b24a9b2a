package org.esimdesk.registers.authorizations;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.agreements.Agreements;
import org.esimdesk.registers.filings.Filings;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.protectedservices.ProtectedServices;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.springframework.stereotype.Component;

/** Gathers what an officer should know of the station types behind an application or a case: their findings, and the agreements that they need. */
@Component
public class Briefings {
    /**
     * @param when the instant at which agreements have to be in force
     * @param disclosed see {@link Filings#seenBy}
     */
    public record BriefingQuery(Party reader, Party territory, Instant when, Moment moment, boolean disclosed) {}

    private final Terminals terminals;
    private final Networks networks;
    private final Filings filings;
    private final Agreements agreements;
    private final ProtectedServices protectedServices;

    Briefings(
            Terminals terminals,
            Networks networks,
            Filings filings,
            Agreements agreements,
            ProtectedServices protectedServices) {
        this.terminals = terminals;
        this.networks = networks;
        this.filings = filings;
        this.agreements = agreements;
        this.protectedServices = protectedServices;
    }

    public Briefing ofTerminals(BriefingQuery query, List<Ref> named) {
        terminals.preload(named);
        Map<String, List<Terminal>> byType = named.stream()
                .map(terminal -> terminals.get(terminal.id(), query.moment))
                .collect(Collectors.groupingBy(
                        terminal -> terminal.stationType() == null
                                ? ""
                                : terminal.stationType().id(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Briefing.Brief> briefs = new ArrayList<>();
        Set<String> briefed = new HashSet<>();
        byType.forEach((filing, alike) -> {
            List<String> ids = alike.stream().map(Terminal::id).toList();
            List<Ref> refs = named.stream()
                    .filter(terminal -> ids.contains(terminal.id()))
                    .toList();
            (filing.isEmpty()
                            ? Optional.<Briefing.Brief>empty()
                            : brief(query, filing, alike.get(0).network().id(), refs))
                    .ifPresent(brief -> {
                        briefs.add(brief);
                        briefed.addAll(ids);
                    });
        });
        boolean hidden = byType.values().stream()
                .flatMap(List::stream)
                .map(terminal -> terminal.network().id())
                .distinct()
                .anyMatch(network -> hidden(query, network));
        return new Briefing(
                query.territory,
                hidden,
                briefs,
                named.stream()
                        .filter(terminal -> !briefed.contains(terminal.id()))
                        .toList());
    }

    public Briefing ofNetwork(BriefingQuery query, String network, EsimKind kind) {
        return new Briefing(
                query.territory,
                hidden(query, network),
                filings.on(network, kind).stream()
                        .flatMap(filing -> brief(query, filing, network, List.of()).stream())
                        .toList(),
                List.of());
    }

    private boolean hidden(BriefingQuery query, String id) {
        Network network = networks.get(id);
        return !List.of(query.territory, network.notifying(), network.operator())
                .contains(query.reader);
    }

    private Optional<Briefing.Brief> brief(BriefingQuery query, String filing, String network, List<Ref> refs) {
        return filings.seenBy(query.reader, filing, query.moment, query.disclosed)
                .map(type -> new Briefing.Brief(
                        type.filing(),
                        type.mayOpen(),
                        type.status(),
                        type.publication(),
                        type.assessment(),
                        refs,
                        type.assessment() == null ? List.of() : needs(query, type.assessment(), network)));
    }

    private List<RequiredAgreement> needs(BriefingQuery query, Assessment assessment, String network) {
        return new RequiredAgreements(
                        assessment,
                        protectedServices.licensedBy(query.territory, query.reader, query.moment),
                        protectedServices.qualifyingFeederLinks(query.reader, query.moment).stream()
                                .filter(station -> station.custody().owner().equals(query.territory))
                                .toList(),
                        agreements.on(network, query.reader, query.moment).stream()
                                .filter(agreement -> agreement.grantor().equals(query.territory))
                                .toList(),
                        query.when)
                .all();
    }
}
