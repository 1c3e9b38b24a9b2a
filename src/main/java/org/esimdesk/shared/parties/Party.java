package org.esimdesk.shared.parties;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Optional;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;

/**
 * An administration (its ITU symbol), the Bureau, an operator ({@code NOR/Its Name}, under the administration that it
 * belongs to), or the host, which is the party of system administrators and of nothing else.
 */
public record Party(@JsonValue String id) implements Comparable<Party> {

    public static final Party BUREAU = new Party("Bureau");
    public static final Party HOST = new Party("Host");

    public static Party operator(Party administration, String name) {
        return new Party(administration.id + "/" + name);
    }

    /** The one of these parties that a text names: by id, symbol or name. */
    public static Optional<Party> among(List<Party> parties, String text) {
        Party known = Administrations.find(text).orElse(new Party(text));
        String name = TypedText.identifierKey(text);
        return parties.stream()
                .filter(known::equals)
                .findFirst()
                .or(() -> parties.stream()
                        .filter(party -> party.isOperator()
                                && TypedText.identifierKey(party.label()).equals(name))
                        .findFirst());
    }

    public boolean isOperator() {
        return id.indexOf('/') > 0;
    }

    public boolean isBureau() {
        return equals(BUREAU);
    }

    public boolean isAdministration() {
        return !isOperator() && !isBureau() && !equals(HOST);
    }

    /** The administration that an operator belongs to; any other party answers for itself. */
    public Party answerable() {
        return isOperator() ? new Party(id.substring(0, id.indexOf('/'))) : this;
    }

    /** An ITU symbol, or another party's name. */
    public String label() {
        return id.substring(id.indexOf('/') + 1);
    }

    /** Refuses the Bureau, an operator or the host where only an administration will do. */
    public Party checkAdministration(String field) {
        if (!isAdministration()) {
            throw Refusal.invalid(field, "not-an-administration", this);
        }
        return this;
    }

    @Override
    public int compareTo(Party other) {
        return id.compareTo(other.id);
    }
}
