package org.esimdesk.users.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.SecondStep;
import org.esimdesk.users.accounts.Tokens;
import org.esimdesk.web.layout.LargeUploads;
import org.esimdesk.web.layout.Requests;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the {@link Actor} afresh at every request, so that a new role or a disabling takes effect at once. */
final class ActorFilter extends OncePerRequestFilter {

    private static final String BEARER = "Bearer ";

    /** The only paths open to an account that is required to set up a second step and has not yet done so. */
    private static final Pattern OPEN_WHILE_OWED =
            Pattern.compile(SignInFlow.SET_UP_SECOND_STEP + "|/logout|/login(/.*)?|/(assets|webjars|welcome)/.*");

    private final Accounts accounts;
    private final Tokens tokens;
    private final SignInFlow flow;

    ActorFilter(Accounts accounts, Tokens tokens, SignInFlow flow) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.flow = flow;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<Actor> actor = Requests.isApi(request) ? byToken(request) : byTicket();
        // The CSRF filter would store all of an anonymous upload just to look for its token.
        if (actor.isEmpty()
                && LargeUploads.serves(request)
                && request.getMethod().equals("POST")
                && !Requests.isApi(request)) {
            response.sendRedirect(request.getRequestURI());
            return;
        }
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        if (actor.isPresent()) {
            Account account = accounts.get(actor.get().account());
            request.setAttribute(Requests.ACTOR, actor.get());
            if (account.secondStep() == SecondStep.OWED
                    && !OPEN_WHILE_OWED.matcher(request.getRequestURI()).matches()) {
                flow.demandSecondStep(request, response);
                return;
            }
            context.setAuthentication(SignIn.as(account));
        }
        SecurityContextHolder.setContext(context);
        chain.doFilter(request, response);
    }

    private Optional<Actor> byToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .flatMap(header -> tokens.find(header.substring(BEARER.length()).strip()))
                .flatMap(token -> Optional.of(accounts.get(token.account()))
                        .filter(account -> !account.disabled())
                        .map(account -> account.actor(token.readOnly())));
    }

    private Optional<Actor> byTicket() {
        Authentication signedIn = SecurityContextHolder.getContext().getAuthentication();
        if (signedIn == null || !(signedIn.getPrincipal() instanceof SignIn.Ticket ticket)) {
            return Optional.empty();
        }
        return Optional.of(accounts.get(ticket.account()))
                .filter(ticket::holdsFor)
                .map(account -> account.actor(false));
    }
}
