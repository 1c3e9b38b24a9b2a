package org.esimdesk.users.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.accounts.SecondSteps;
import org.esimdesk.web.layout.AccessLog;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Checks passwords and codes, and keeps in a browser's session how far it has come. */
@Component
class SignIn implements AuthenticationProvider {

    static final Duration TIME_FOR_CODE = Duration.ofMinutes(10);

    private static final String CONTEXT = HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY;

    /** What a browser's sign-in remembers. The account itself is read again at every request. */
    record Ticket(String account, int generation) implements Serializable {

        static Ticket of(Account account) {
            return new Ticket(account.id(), account.generation());
        }

        boolean holdsFor(Account present) {
            return equals(of(present)) && !present.disabled();
        }
    }

    /** Held in place of the ticket while a code is still to be given. It gives access to no page. */
    private record HalfWay(Ticket ticket, Instant until) implements Serializable {}

    private final Accounts accounts;
    private final Passwords passwords;
    private final SecondSteps secondSteps;
    private final SignInThrottle throttle;
    private final AccessLog accessLog;
    private final Clock clock;

    SignIn(
            Accounts accounts,
            Passwords passwords,
            SecondSteps secondSteps,
            SignInThrottle throttle,
            AccessLog accessLog,
            Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.secondSteps = secondSteps;
        this.throttle = throttle;
        this.accessLog = accessLog;
        this.clock = clock;
    }

    static Authentication as(Account account) {
        return holding(Ticket.of(account));
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String address = attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
        try {
            return afterFirstStep(
                    verify(attempt.getName(), String.valueOf(attempt.getCredentials()), address), address);
        } catch (Refusal refusal) {
            throw new BadCredentialsException(refusal.code(), refusal);
        }
    }

    @Override
    public boolean supports(Class<?> authentication) {
        return authentication == UsernamePasswordAuthenticationToken.class;
    }

    /** Takes a one-time link or a provider's word in place of the password, but never of the second step. */
    void continueAs(Account account, HttpServletRequest request) {
        if (account.disabled()) {
            log(AccessLog.AccessKind.FAILED_SIGN_IN, account, request.getRemoteAddr());
            throw Refusal.forbidden("account-disabled");
        }
        keep(afterFirstStep(account, request.getRemoteAddr()), request);
        // As after a password, a CSRF token from before the sign-in is void.
        request.getSession().removeAttribute(HttpSessionCsrfTokenRepository.class.getName() + ".CSRF_TOKEN");
    }

    /** Keeps this browser signed in after a change of its own that ends every sign-in of the account. */
    void carryOn(Actor actor, HttpServletRequest request) {
        keep(as(accounts.get(actor.account())), request);
    }

    /** The account whose first step this browser has just passed, if it has yet to give a code. */
    Optional<Account> awaitingCode(HttpServletRequest request) {
        if (WebUtils.getSessionAttribute(request, CONTEXT) instanceof SecurityContext context
                && context.getAuthentication() != null
                && context.getAuthentication().getPrincipal() instanceof HalfWay half
                && clock.instant().isBefore(half.until())) {
            return Optional.of(accounts.get(half.ticket().account())).filter(half.ticket()::holdsFor);
        }
        return Optional.empty();
    }

    void finish(Account awaited, String code, HttpServletRequest request) {
        confirmCode(awaited, code, request);
        log(AccessLog.AccessKind.SIGN_IN, awaited, request.getRemoteAddr());
        keep(as(awaited), request);
    }

    void confirmCode(Account account, String code, HttpServletRequest request) {
        if (code.isBlank() || code.length() > Limits.LINE) {
            throw SecondSteps.wrongCode();
        }
        SignInThrottle.Guess guess = SignInThrottle.Guess.ofCode(account.id());
        throttle.admit(guess);
        if (!secondSteps.spend(account.id(), code)) {
            log(AccessLog.AccessKind.FAILED_SIGN_IN, account, request.getRemoteAddr());
            throw SecondSteps.wrongCode();
        }
        throttle.succeeded(guess);
    }

    /** Throttled like a sign-in, since it too would tell a guesser when the guess is right. */
    void confirmPassword(Actor actor, String password, HttpServletRequest request) {
        try {
            verify(accounts.get(actor.account()).origin().username(), password, request.getRemoteAddr());
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.TOO_MANY
                    ? refusal
                    : Refusal.invalid("currentPassword", "not-your-password");
        }
    }

    private Account verify(String username, String password, String address) {
        Refusal wrong = Refusal.of(Refusal.Kind.UNAUTHENTICATED, "wrong-password");
        if (username.length() > Limits.LINE || password.isEmpty() || password.length() > 2 * Limits.LINE) {
            throw wrong;
        }
        SignInThrottle.Guess guess = SignInThrottle.Guess.ofPassword(username, address);
        throttle.admit(guess);
        Optional<Account> account = accounts.named(username);
        if (!passwords.matches(account.map(Account::id).orElse(""), password)
                || account.orElseThrow().disabled()) {
            // Attempts that the throttle turns away are not logged, so nobody can fill the log.
            account.ifPresentOrElse(
                    known -> log(AccessLog.AccessKind.FAILED_SIGN_IN, known, address),
                    () -> accessLog.addUnknownUsername(address));
            throw wrong;
        }
        throttle.succeeded(guess);
        return account.orElseThrow();
    }

    private Authentication afterFirstStep(Account account, String address) {
        if (account.secondStep().isOn()) {
            return holding(new HalfWay(Ticket.of(account), clock.instant().plus(TIME_FOR_CODE)));
        }
        log(AccessLog.AccessKind.SIGN_IN, account, address);
        return as(account);
    }

    private void log(AccessLog.AccessKind kind, Account account, String address) {
        accessLog.add(kind, account.actor(false), address, "");
    }

    private static Authentication holding(Serializable principal) {
        return UsernamePasswordAuthenticationToken.authenticated(principal, null, List.of());
    }

    /** Stores the sign-in under a new session id, so that an id known from before is of no use. */
    private static void keep(Authentication signedIn, HttpServletRequest request) {
        HttpSession session = request.getSession();
        request.changeSessionId();
        session.setAttribute(CONTEXT, new SecurityContextImpl(signedIn));
    }
}
