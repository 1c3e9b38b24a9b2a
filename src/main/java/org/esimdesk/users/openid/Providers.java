package org.esimdesk.users.openid;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizationRequestRepository;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2ParameterNames;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Sends a browser to a provider, and learns who came back. Meanwhile the request is kept in the browser's session. */
@Component
public class Providers {

    /** A provider that hangs can hold no more of the server's threads than this. */
    private static final int MOST_CALLS_AT_ONCE = 10;

    /** A token's times are in whole seconds, and a provider's servers may differ a little. */
    private static final Duration LEEWAY = Duration.ofSeconds(5);

    /** With {@code max_age}, OpenID Connect Core (3.1.2.1) obliges the provider to say when it last asked who is there. */
    private static final Map<String, Object> AFRESH = Map.of("prompt", "login", "max_age", "0");

    private static final String SENT_AT = "sentAt";
    private static final String ERRAND = "errand";
    private static final Logger LOG = LoggerFactory.getLogger(Providers.class);

    /** Why a browser is sent. It is handed back when that browser returns. */
    public interface Errand extends Serializable {
        /** Whether the provider should ask who is there, even if somebody is still signed in to it. */
        default boolean asksAfresh() {
            return true;
        }
    }

    /** A browser's return. The provider has vouched for nobody until {@code identity} is called. */
    public record Return(Errand errand, Supplier<Identity> identity) {}

    private final @Nullable Registrations registrations;
    private final List<Provider> all;
    private final Clock clock;
    private final Map<String, Semaphore> calls = new ConcurrentHashMap<>();

    Providers(Optional<Registrations> registrations, Clock clock) {
        this.clock = clock;
        this.registrations = registrations.orElse(null);
        this.all = registrations.map(Registrations::providers).orElse(List.of());
    }

    public List<Provider> all() {
        return all;
    }

    /** The name that users know a provider by, or the issuer itself if it is no longer set up. */
    public String nameOf(String issuer) {
        return all.stream()
                .filter(provider -> provider.issuer().equals(issuer))
                .map(Provider::name)
                .findFirst()
                .orElse(issuer);
    }

    /**
     * A page that leads on to the provider. After a form, our Content-Security-Policy would block a redirect to
     * another site.
     */
    public ModelAndView send(String id, Errand errand, HttpServletRequest request, HttpServletResponse response) {
        Provider provider = get(id);
        DefaultOAuth2AuthorizationRequestResolver resolver =
                new DefaultOAuth2AuthorizationRequestResolver(requireNonNull(registrations));
        resolver.setAuthorizationRequestCustomizer(asking -> asking.attributes(
                        kept -> kept.putAll(Map.of(ERRAND, errand, SENT_AT, clock.instant())))
                .additionalParameters(errand.asksAfresh() ? AFRESH : Map.of()));
        OAuth2AuthorizationRequest asked = call(provider, () -> requireNonNull(resolver.resolve(request, id)));
        new HttpSessionOAuth2AuthorizationRequestRepository().saveAuthorizationRequest(asked, request, response);
        response.setHeader("Refresh", "0; url=" + asked.getAuthorizationRequestUri());
        return new ModelAndView(
                "users/signin/to-provider",
                Map.of("provider", provider, "address", asked.getAuthorizationRequestUri()));
    }

    /** Empty unless this browser was sent to this very provider, with this state, and has not returned before. */
    public Optional<Return> receive(String id, HttpServletRequest request, HttpServletResponse response) {
        Provider provider = get(id);
        String code = request.getParameter(OAuth2ParameterNames.CODE);
        String error = request.getParameter(OAuth2ParameterNames.ERROR);
        return Optional.ofNullable(new HttpSessionOAuth2AuthorizationRequestRepository()
                        .removeAuthorizationRequest(request, response))
                .filter(asked -> id.equals(asked.getAttribute(OAuth2ParameterNames.REGISTRATION_ID)))
                .map(asked -> new Return(
                        requireNonNull(asked.getAttribute(ERRAND)), () -> identify(provider, asked, code, error)));
    }

    private Identity identify(
            Provider provider, OAuth2AuthorizationRequest asked, @Nullable String code, @Nullable String error) {
        if (error != null || code == null || code.isBlank()) {
            LOG.warn("Sign-in through {} was declined: {}", provider.id(), ProviderFaults.code(error));
            throw Refusal.of(Refusal.Kind.UNAUTHENTICATED, "provider-declined", provider.name());
        }
        OidcIdToken token = call(
                provider,
                () -> CodeExchange.idToken(requireNonNull(registrations).discovered(provider.id()), asked, code));
        Errand errand = requireNonNull(asked.getAttribute(ERRAND));
        if (errand.asksAfresh() && !signedInSince(asked.getAttribute(SENT_AT), token)) {
            LOG.warn(
                    "Linking through {} was refused: auth_time is {}",
                    provider.id(),
                    token.getAuthenticatedAt() == null ? "missing" : "too old");
            throw Refusal.forbidden("provider-did-not-ask", provider.name());
        }
        return new Identity(provider.issuer(), requireNonNull(token.getSubject()));
    }

    /**
     * Whether the visitor signed in at the provider after being sent there. Otherwise the identity may be that of whoever
     * used the browser before. Each side's span is measured by its own clock, so the two clocks need not agree.
     */
    private boolean signedInSince(@Nullable Instant sentAt, OidcIdToken token) {
        Instant signedIn = token.getAuthenticatedAt();
        if (sentAt == null || signedIn == null) {
            return false;
        }
        Duration away = Duration.between(sentAt, clock.instant());
        return !signedIn.isBefore(
                requireNonNull(token.getIssuedAt()).minus(away).minus(LEEWAY));
    }

    private Provider get(String id) {
        return all.stream()
                .filter(provider -> provider.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    private <T> T call(Provider provider, Supplier<T> work) {
        Refusal failed = Refusal.conflict("provider-failed", provider.name());
        Semaphore places = calls.computeIfAbsent(provider.id(), unused -> new Semaphore(MOST_CALLS_AT_ONCE));
        if (!places.tryAcquire()) {
            throw failed;
        }
        try {
            return work.get();
        } catch (RuntimeException e) {
            // Spring has no one type for a provider that is down, is set up wrongly or answers nonsense.
            LOG.warn("Sign-in through {} failed: {}", provider.id(), ProviderFaults.describe(e));
            throw failed;
        } finally {
            places.release();
        }
    }
}
