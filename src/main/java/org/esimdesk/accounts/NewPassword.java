package org.esimdesk.accounts;

import org.esimdesk.fields.Checked;
import org.esimdesk.fields.Secret;
import org.esimdesk.refusal.Refusal;

/** A password, typed twice. */
record NewPassword(@Secret String password, @Secret String passwordAgain) implements Checked {

    @Override
    public void check() {
        Passwords.checkStrength(password);
        if (!password.equals(passwordAgain)) {
            throw Refusal.invalid("passwordAgain", "passwords-differ");
        }
    }
}
