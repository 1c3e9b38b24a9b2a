package org.esimdesk.users.openid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.esimdesk.web.layout.PortalSettings;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.ConditionalOnOAuth2ClientRegistrationProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientPropertiesMapper;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.core.oidc.OidcScopes;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.stereotype.Component;

/**
 * The {@code spring.security.oauth2.client.*} settings. Boot's own repository asks every provider for its endpoints at
 * start-up, so one that is down would keep the portal from starting. This one asks at the first use, and again when
 * the answer is an hour old.
 */
@Component
@ConditionalOnOAuth2ClientRegistrationProperties
@EnableConfigurationProperties(OAuth2ClientProperties.class)
class Registrations implements ClientRegistrationRepository {

    static final Duration KEPT_FOR = Duration.ofHours(1);

    /** @param idTokens keeps the provider's keys, and fetches them again when a token names one that it lacks */
    record Discovered(ClientRegistration client, JwtDecoder idTokens, Instant until) {}

    private final Map<String, Discovered> discovered = new ConcurrentHashMap<>();
    private final Clock clock;
    private final OAuth2ClientProperties properties;
    private final PortalSettings settings;

    Registrations(OAuth2ClientProperties properties, PortalSettings settings, Clock clock) {
        this.clock = clock;
        this.properties = properties;
        this.settings = settings;
    }

    List<Provider> providers() {
        return properties.getRegistration().entrySet().stream()
                .map(entry -> provider(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Provider::name))
                .toList();
    }

    @Override
    public ClientRegistration findByRegistrationId(String id) {
        return discovered(id).client();
    }

    /** Under no lock, so that nobody queues behind a provider that hangs. A failure is not remembered. */
    Discovered discovered(String id) {
        Discovered known = discovered.get(id);
        if (known == null || clock.instant().isAfter(known.until())) {
            ClientRegistration client = discover(id);
            known = new Discovered(
                    client,
                    new OidcIdTokenDecoderFactory().createDecoder(client),
                    clock.instant().plus(KEPT_FOR));
            discovered.put(id, known);
        }
        return known;
    }

    private ClientRegistration discover(String id) {
        OAuth2ClientProperties one = new OAuth2ClientProperties();
        one.getProvider().putAll(properties.getProvider());
        one.getRegistration()
                .put(id, requireNonNull(properties.getRegistration().get(id)));
        ClientRegistration found = requireNonNull(
                new OAuth2ClientPropertiesMapper(one).asClientRegistrations().get(id));
        Set<String> scopes = new TreeSet<>(requireNonNullElse(found.getScopes(), Set.of()));
        scopes.add(OidcScopes.OPENID);
        return ClientRegistration.withClientRegistration(found)
                .scope(scopes)
                .redirectUri(requireNonNull(found.getRedirectUri())
                        .replace("{action}", "login")
                        .replace("{baseUrl}", settings.link(() -> "{baseUrl}", "")))
                .build();
    }

    private Provider provider(String id, OAuth2ClientProperties.Registration registration) {
        String name = requireNonNullElse(registration.getProvider(), id);
        OAuth2ClientProperties.Provider details = properties.getProvider().get(name);
        String issuer = details == null ? null : details.getIssuerUri();
        // Without it, Spring does not check who issued a token.
        if (issuer == null || issuer.isBlank()) {
            throw new IllegalArgumentException(
                    "spring.security.oauth2.client.provider." + name + ".issuer-uri must be set");
        }
        return new Provider(id, requireNonNullElse(registration.getClientName(), id), issuer);
    }
}
