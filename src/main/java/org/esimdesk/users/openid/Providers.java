package org.esimdesk.users.openid;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Serializable;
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
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Sends a browser to a provider, and learns who came back. All that lies between is in the browser's session. */
@Component
public class Providers {

    /** A provider that hangs can hold no more of the server's threads than this. */
    private static final int MOST_CALLS_AT_ONCE = 10;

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
    private final Map<String, Semaphore> calls = new ConcurrentHashMap<>();

    Providers(Optional<Registrations> registrations) {
        this.registrations = registrations.orElse(null);
        this.all = registrations.map(Registrations::providers).orElse(List.of());
    }

    public List<Provider> all() {
        return all;
    }

    /** Also for an issuer that is no longer set up. */
    public String nameOf(String issuer) {
        return all.stream()
                .filter(provider -> provider.issuer().equals(issuer))
                .map(Provider::name)
                .findFirst()
                .orElse(issuer);
    }

    /** The page that leads to the provider. Browsers would hold a redirect against the policy's {@code form-action}. */
    public ModelAndView send(String id, Errand errand, HttpServletRequest request, HttpServletResponse response) {
        Provider provider = get(id);
        DefaultOAuth2AuthorizationRequestResolver resolver =
                new DefaultOAuth2AuthorizationRequestResolver(requireNonNull(registrations));
        resolver.setAuthorizationRequestCustomizer(asking -> asking.attributes(kept -> kept.put(ERRAND, errand))
                .additionalParameters(errand.asksAfresh() ? Map.of("prompt", "login") : Map.of()));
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
        return Optional.ofNullable(new HttpSessionOAuth2AuthorizationRequestRepository()
                        .removeAuthorizationRequest(request, response))
                .filter(asked -> id.equals(asked.getAttribute(OAuth2ParameterNames.REGISTRATION_ID)))
                .map(asked ->
                        new Return(requireNonNull(asked.getAttribute(ERRAND)), () -> identify(provider, asked, code)));
    }

    private Identity identify(Provider provider, OAuth2AuthorizationRequest asked, @Nullable String code) {
        if (code == null || code.isBlank()) {
            throw Refusal.of(Refusal.Kind.UNAUTHENTICATED, "provider-declined", provider.name());
        }
        String subject = call(
                provider,
                () -> CodeExchange.subject(
                        requireNonNull(registrations).findByRegistrationId(provider.id()), asked, code));
        return new Identity(provider.issuer(), subject);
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
            LOG.warn(
                    "Sign-in through {} failed: {}",
                    provider.id(),
                    String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " "));
            throw failed;
        } finally {
            places.release();
        }
    }
}
