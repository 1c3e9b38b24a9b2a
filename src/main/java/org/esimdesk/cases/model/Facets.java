package org.esimdesk.cases.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.values.Band;

/** What a list can be narrowed by, beyond its columns. A row holds them as one text: {@code |party:D|band:uplink|}. */
public record Facets(List<String> all) {

    public enum EsimBand {
        UPLINK,
        DOWNLINK
    }

    static Facets of(Case it) {
        List<String> all = new ArrayList<>();
        it.parties().active().forEach(party -> all.add(party(party.label())));
        it.file().sources().forEach(source -> all.add(network(source.network().id())));
        all.add("band:"
                + Names.kebab(Band.UPLINK.overlaps(it.file().report().band()) ? EsimBand.UPLINK : EsimBand.DOWNLINK));
        return new Facets(all.stream().distinct().toList());
    }

    public static String party(String label) {
        return "party:" + TypedText.identifierKey(label);
    }

    public static String network(String id) {
        return "network:" + TypedText.identifierKey(id);
    }

    /** With the roles of the party whose row it is. */
    public String with(List<CaseRole> roles) {
        return joined(Stream.concat(all.stream(), roles.stream().map(role -> "role:" + Names.kebab(role))));
    }

    public static String joined(Stream<String> facets) {
        return facets.collect(Collectors.joining("|", "|", "|"));
    }
}
