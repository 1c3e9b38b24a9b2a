package org.esimdesk.users.signin;

import java.time.Instant;
import java.util.List;
import org.bouncycastle.util.encoders.Base32;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.totp.Totp;

/** An authenticator app that has been set up, and the page of recovery codes that followed. */
record Phone(String key, String firstCode, WebPage confirmed) {

    static Phone enrol(Portal portal, Visitor signedIn) {
        return enrol(portal, signedIn.open("/me/second-step"));
    }

    static Phone enrol(Portal portal, WebPage setUp) {
        String key = setUp.text("#key").replace(" ", "");
        String code = codeOf(key, portal.clock().instant());
        return new Phone(key, code, enter(setUp, code).expect(200));
    }

    static String codeOf(String key, Instant time) {
        return new Totp(Base32.decode(key.replace(" ", ""))).codeAt(time);
    }

    static WebPage enter(WebPage asking, String code) {
        return asking.form().fill("_code", code).submit();
    }

    /** The portal takes it early, so no test has to wait for it. */
    String nextCode(Portal portal) {
        return codeOf(key, portal.clock().instant().plusSeconds(30));
    }

    List<String> recoveryCodes() {
        return confirmed.select("#recovery-codes li").eachText();
    }
}
