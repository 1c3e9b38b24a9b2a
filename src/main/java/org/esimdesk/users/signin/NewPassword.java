package org.esimdesk.users.signin;

import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Secret;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Passwords;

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
