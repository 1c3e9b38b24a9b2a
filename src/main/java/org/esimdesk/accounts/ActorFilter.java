package org.esimdesk.accounts;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.LargeUploads;
import org.esimdesk.portal.Requests;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the {@link Actor} afresh at every request, so that a new role or a disabling takes effect at once. */
final class ActorFilter extends OncePerRequestFilter {

    private static final String BEARER = "Bearer ";

    private final Accounts accounts;
    private final Tokens tokens;

    ActorFilter(Accounts accounts, Tokens tokens) {
        this.accounts = accounts;
        this.tokens = tokens;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Optional<Actor> actor = Requests.isApi(request) ? byToken(request) : byTicket();
        // Looking for a form's token would store all of a stranger's upload first.
        if (actor.isEmpty()
                && LargeUploads.serves(request)
                && request.getMethod().equals("POST")
                && !Requests.isApi(request)) {
            response.sendRedirect(request.getRequestURI());
            return;
        }
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        actor.ifPresent(known -> {
            request.setAttribute(Requests.ACTOR, known);
            context.setAuthentication(SignIn.as(accounts.get(known.account())));
        });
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
                .filter(account -> account.generation() == ticket.generation())
                .map(account -> account.actor(false));
    }
}
