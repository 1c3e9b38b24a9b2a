package org.esimdesk.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.esimdesk.fields.Limits;
import org.esimdesk.portal.AccessLog;
import org.esimdesk.refusal.Refusal;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;

/** Checks a username and a password. */
@Component
class SignIn implements AuthenticationProvider {

    /** What a browser's sign-in remembers. The account itself is read again at every request. */
    record Ticket(String account, int generation) implements Serializable {}

    private final Accounts accounts;
    private final Passwords passwords;
    private final Throttle throttle;
    private final AccessLog accessLog;

    SignIn(Accounts accounts, Passwords passwords, Throttle throttle, AccessLog accessLog) {
        this.accessLog = accessLog;
        this.accounts = accounts;
        this.passwords = passwords;
        this.throttle = throttle;
    }

    static Authentication as(Account account) {
        return UsernamePasswordAuthenticationToken.authenticated(
                new Ticket(account.id(), account.generation()), null, List.of());
    }

    /** Signs the browser in after it has proved itself another way, under a new cookie. */
    void continueAs(Account account, HttpServletRequest request) {
        accessLog.add(AccessLog.AccessKind.SIGN_IN, account.actor(false), request.getRemoteAddr(), "");
        HttpSession session = request.getSession();
        request.changeSessionId();
        session.setAttribute(
                HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY, new SecurityContextImpl(as(account)));
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String address = attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
        try {
            Account account = verify(attempt.getName(), String.valueOf(attempt.getCredentials()), address);
            accessLog.add(AccessLog.AccessKind.SIGN_IN, account.actor(false), address, "");
            return as(account);
        } catch (Refusal refusal) {
            throw new BadCredentialsException(refusal.code(), refusal);
        }
    }

    @Override
    public boolean supports(Class<?> authentication) {
        return authentication == UsernamePasswordAuthenticationToken.class;
    }

    Account verify(String username, String password, String address) {
        Refusal wrong = Refusal.of(Refusal.Kind.UNAUTHENTICATED, "wrong-password");
        if (username.length() > Limits.LINE || password.isEmpty() || password.length() > 2 * Limits.LINE) {
            throw wrong;
        }
        throttle.admit(username, address);
        Optional<Account> account = accounts.named(username);
        if (!passwords.matches(account.map(Account::id).orElse(""), password)
                || account.orElseThrow().disabled()) {
            // Attempts that the throttle turns away are not logged, so nobody can fill the log.
            account.ifPresentOrElse(
                    known -> accessLog.add(AccessLog.AccessKind.FAILED_SIGN_IN, known.actor(false), address, ""),
                    () -> accessLog.addUnknownUsername(address));
            throw wrong;
        }
        throttle.succeeded(username, address);
        return account.orElseThrow();
    }
}
