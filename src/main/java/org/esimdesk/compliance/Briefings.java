package org.esimdesk.compliance;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.agreements.Agreements;
import org.esimdesk.annexes.Assessment;
import org.esimdesk.fields.Ref;
import org.esimdesk.filings.Filings;
import org.esimdesk.incumbents.Incumbents;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Party;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.store.Moment;
import org.esimdesk.terminals.Terminal;
import org.esimdesk.terminals.Terminals;
import org.springframework.stereotype.Component;

/** Puts briefings together from the registers. */
@Component
public class Briefings {
    /**
     * @param when the instant at which agreements have to be in force
     * @param disclosed see {@link Filings#seenBy}
     */
    public record Question(Party reader, Party territory, Instant when, Moment moment, boolean disclosed) {}

    private final Terminals terminals;
    private final Networks networks;
    private final Filings filings;
    private final Agreements agreements;
    private final Incumbents incumbents;

    Briefings(Terminals terminals, Networks networks, Filings filings, Agreements agreements, Incumbents incumbents) {
        this.terminals = terminals;
        this.networks = networks;
        this.filings = filings;
        this.agreements = agreements;
        this.incumbents = incumbents;
    }

    public Briefing ofTerminals(Question question, List<Ref> named) {
        Map<String, List<Terminal>> byType = named.stream()
                .map(terminal -> terminals.get(terminal.id(), question.moment))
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
                            : brief(question, filing, alike.get(0).network().id(), refs))
                    .ifPresent(brief -> {
                        briefs.add(brief);
                        briefed.addAll(ids);
                    });
        });
        boolean hidden = byType.values().stream()
                .flatMap(List::stream)
                .map(terminal -> terminal.network().id())
                .distinct()
                .anyMatch(network -> hidden(question, network));
        return new Briefing(
                question.territory,
                hidden,
                briefs,
                named.stream()
                        .filter(terminal -> !briefed.contains(terminal.id()))
                        .toList());
    }

    public Briefing ofNetwork(Question question, String network, EsimKind kind) {
        return new Briefing(
                question.territory,
                hidden(question, network),
                filings.on(network, kind).stream()
                        .flatMap(filing -> brief(question, filing, network, List.of()).stream())
                        .toList(),
                List.of());
    }

    private boolean hidden(Question question, String id) {
        Network network = networks.get(id);
        return !List.of(question.territory, network.notifying(), network.operator())
                .contains(question.reader);
    }

    private Optional<Briefing.Brief> brief(Question question, String filing, String network, List<Ref> refs) {
        return filings.seenBy(question.reader, filing, question.moment, question.disclosed)
                .map(type -> new Briefing.Brief(
                        type.filing(),
                        type.mayOpen(),
                        type.status(),
                        type.publication(),
                        type.assessment(),
                        refs,
                        type.assessment() == null ? List.of() : needs(question, type.assessment(), network)));
    }

    private List<Need> needs(Question question, Assessment assessment, String network) {
        return new Needs(
                        assessment,
                        incumbents.licensedBy(question.territory, question.reader, question.moment),
                        incumbents.qualifyingFeederLinks(question.reader, question.moment).stream()
                                .filter(station -> station.custody().owner().equals(question.territory))
                                .toList(),
                        agreements.on(network, question.reader, question.moment).stream()
                                .filter(agreement -> agreement.grantor().equals(question.territory))
                                .toList(),
                        question.when)
                .all();
    }
}
