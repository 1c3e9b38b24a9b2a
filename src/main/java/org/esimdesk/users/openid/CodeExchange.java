package org.esimdesk.users.openid;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.authentication.OAuth2LoginAuthenticationToken;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.oidc.authentication.OidcAuthorizationCodeAuthenticationProvider;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.web.client.RestClient;

/** Has Spring Security trade a code for an ID token and check it. The access token is thrown away. */
final class CodeExchange {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private CodeExchange() {}

    static OidcIdToken idToken(Registrations.Discovered provider, OAuth2AuthorizationRequest asked, String code) {
        OAuth2AuthorizationResponse answer = OAuth2AuthorizationResponse.success(code)
                .state(requireNonNull(asked.getState()))
                .redirectUri(requireNonNull(asked.getRedirectUri()))
                .build();
        OidcAuthorizationCodeAuthenticationProvider checker = new OidcAuthorizationCodeAuthenticationProvider(
                tokenClient(), user -> new DefaultOidcUser(List.of(), user.getIdToken()));
        checker.setJwtDecoderFactory(client -> provider.idTokens());
        Authentication checked = requireNonNull(checker.authenticate(
                new OAuth2LoginAuthenticationToken(provider.client(), new OAuth2AuthorizationExchange(asked, answer))));
        return ((OidcUser) requireNonNull(checked.getPrincipal())).getIdToken();
    }

    /** Set up as Spring's default client is, with time limits added. */
    private static RestClientAuthorizationCodeTokenResponseClient tokenClient() {
        SimpleClientHttpRequestFactory connections = new SimpleClientHttpRequestFactory();
        connections.setConnectTimeout(PATIENCE);
        connections.setReadTimeout(PATIENCE);
        RestClientAuthorizationCodeTokenResponseClient client = new RestClientAuthorizationCodeTokenResponseClient();
        client.setRestClient(RestClient.builder()
                .requestFactory(connections)
                .configureMessageConverters(converters -> converters
                        .addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new OAuth2AccessTokenResponseHttpMessageConverter()))
                .build());
        return client;
    }
}
