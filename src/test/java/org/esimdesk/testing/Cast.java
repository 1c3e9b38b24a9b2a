package org.esimdesk.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.esimdesk.shared.parties.Role;

/**
 * A network with one authorized ship, and an officer of each party to a case about it. Every cast has a network and an
 * operator of its own, but shares its administrations with the other casts of the portal.
 */
public final class Cast {
    private static final AtomicInteger MADE = new AtomicInteger();

    private final int number = 1_000 + MADE.incrementAndGet();
    public final String networkName = "NET-" + number;
    public final String shipName = "SHIP-" + number;
    public final String operatorName = "Satcom " + number;

    public final Member affected;
    public final Member authorizing;
    public final Member notifying;
    public final Member operator;
    public final Member outsider;
    public final ApiRecord network;
    public final ApiRecord ship;
    public final ApiRecord authorization;

    public Cast() {
        this(Portal.shared());
    }

    public Cast(Portal portal) {
        affected = portal.account("EST", Role.OFFICER);
        authorizing = portal.account("LVA", Role.OFFICER);
        notifying = portal.account("LTU", Role.OFFICER);
        operator = portal.account("LTU/" + operatorName, Role.NCMC);
        outsider = portal.account("URG", Role.OFFICER);
        network = ApiRecord.create(notifying, "networks", Samples.network(networkName, operatorName));
        ship = ApiRecord.create(operator, "terminals", Samples.ship(shipName, networkName));
        authorization = authorize(authorizing);
    }

    public List<Member> all() {
        return List.of(affected, authorizing, notifying, operator, outsider);
    }

    /**
     * A grant that the network's side accepts if it is asked to, or an application.
     *
     * @param changes names and values in turn
     */
    public ApiRecord authorize(Member grantor, Object... changes) {
        ApiRecord entered = ApiRecord.create(
                grantor, "authorizations", Samples.with(Samples.authorization(networkName, shipName), changes));
        Reply seen = notifying.api().get(entered.path());
        if (seen.status() == 200 && seen.text("/acceptance").equals("awaited")) {
            entered.act(notifying, "accept");
        }
        return entered;
    }

    /** A report that names the ship. */
    public Map<String, Object> complaint(Object... changes) {
        return Samples.with(Samples.with(Samples.report("Errors on a link"), "terminal", shipName), changes);
    }

    public ApiRecord report(Object... changes) {
        return ApiRecord.create(affected, "cases", complaint(changes));
    }

    /** A report that names no source, unless the changes do. */
    public ApiRecord reportUnknown(Object... changes) {
        return ApiRecord.create(affected, "cases", Samples.with(Samples.report("An unknown carrier"), changes));
    }
}
