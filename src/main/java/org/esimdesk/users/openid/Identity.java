package org.esimdesk.users.openid;

import org.esimdesk.shared.merkle.Sha256;

/** Who somebody is at a provider. A subject means nothing apart from its issuer. */
public record Identity(String issuer, String subject) {

    /** For looking it up. An issuer is a URL, so it holds no space. */
    public String key() {
        return Sha256.hex(issuer + " " + subject);
    }
}
