package org.esimdesk.testing;

import org.esimdesk.shared.parties.Actor;

/** An account that a test made, with its two ways in. */
public record Member(String portalUrl, Actor actor, String username, String token) {
    public String id() {
        return actor.account();
    }

    /** The same account at another node. */
    public Member at(String otherUrl) {
        return new Member(otherUrl, actor, username, token);
    }

    public Api api() {
        return new Api(portalUrl, token);
    }

    /** A new browser, signed in. */
    public Visitor signIn() {
        Visitor visitor = new Visitor(portalUrl);
        visitor.signIn(username, Portal.PASSWORD).expect(200);
        return visitor;
    }
}
