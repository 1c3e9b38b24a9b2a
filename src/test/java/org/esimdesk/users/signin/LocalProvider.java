package org.esimdesk.users.signin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Ids;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configuration.OAuth2AuthorizationServerConfiguration;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.password.NoOpPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.server.authorization.client.InMemoryRegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClient;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.settings.AuthorizationServerSettings;
import org.springframework.security.oauth2.server.authorization.token.JwtEncodingContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenCustomizer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;

/** Spring's authorization server on a loopback port, as the issuers {@code north} and {@code south}. It knows everybody. */
final class LocalProvider implements AutoCloseable {

    static final String PASSWORD = "at the provider";

    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(Beans.class);
    private final WebServer server;
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private volatile boolean down;

    /** Not a {@code @Configuration}, which the portal's scan would pick up. */
    @EnableWebSecurity
    static class Beans {
        private volatile JWKSet keys = newKeys();
        private volatile Consumer<Map<String, Object>> claims = unchanged -> {};

        private static JWKSet newKeys() {
            try {
                return new JWKSet(new RSAKeyGenerator(2048).keyID(Ids.next()).generate());
            } catch (JOSEException e) {
                throw new IllegalStateException(e);
            }
        }

        @Bean
        OAuth2TokenCustomizer<JwtEncodingContext> tokens() {
            return token -> token.getClaims().claims(claims);
        }

        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.oauth2AuthorizationServer(server -> server.oidc(Customizer.withDefaults()))
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .formLogin(Customizer.withDefaults())
                    // Otherwise only a visitor that asks for HTML is shown the form.
                    .exceptionHandling(failures -> failures.defaultAuthenticationEntryPointFor(
                            new LoginUrlAuthenticationEntryPoint("/login"), request -> true))
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return name -> User.withUsername(name).password(PASSWORD).build();
        }

        /** The default would spend a tenth of a second of bcrypt on each sign-in. */
        @Bean
        @SuppressWarnings("deprecation")
        PasswordEncoder plainPasswords() {
            return NoOpPasswordEncoder.getInstance();
        }

        /** A loopback address matches on any port. */
        @Bean
        RegisteredClientRepository clients() {
            return new InMemoryRegisteredClientRepository(RegisteredClient.withId("desk")
                    .clientId("desk")
                    .clientSecret("shared")
                    .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                    .redirectUri("http://127.0.0.1/login/oauth2/code/north")
                    .redirectUri("http://127.0.0.1/login/oauth2/code/south")
                    .scope("openid")
                    .build());
        }

        @Bean
        JWKSource<SecurityContext> keys() {
            return (selector, unused) -> selector.select(keys);
        }

        @Bean
        JwtDecoder decoder(JWKSource<SecurityContext> keys) {
            return OAuth2AuthorizationServerConfiguration.jwtDecoder(keys);
        }

        @Bean
        AuthorizationServerSettings settings() {
            return AuthorizationServerSettings.builder()
                    .multipleIssuersAllowed(true)
                    .build();
        }
    }

    LocalProvider() {
        Filter security = context.getBean("springSecurityFilterChain", Filter.class);
        Filter unlessDown = (request, response, chain) -> {
            asked.add(((HttpServletRequest) request).getRequestURI());
            if (down) {
                ((HttpServletResponse) response).setStatus(503);
            } else {
                security.doFilter(request, response, chain);
            }
        };
        TomcatServletWebServerFactory tomcat = new TomcatServletWebServerFactory(0);
        tomcat.setAddress(InetAddress.getLoopbackAddress());
        tomcat.setRegisterDefaultServlet(true);
        server = tomcat.getWebServer(
                servlets -> servlets.addFilter("security", unlessDown).addMappingForUrlPatterns(null, false, "/*"));
        server.start();
    }

    String issuer(String id) {
        return "http://127.0.0.1:" + server.getPort() + "/" + id;
    }

    /** What a portal needs to be told of one issuer. */
    Stream<String> settings(String id, String name) {
        return Stream.of(
                        "provider." + id + ".issuer-uri=" + issuer(id),
                        "registration." + id + ".client-name=" + name,
                        "registration." + id + ".client-id=desk",
                        "registration." + id + ".client-secret=shared")
                .map(setting -> "--spring.security.oauth2.client." + setting);
    }

    /** The paths that it has been asked for since the last call. */
    List<String> takeRequests() {
        List<String> paths = List.copyOf(asked);
        asked.clear();
        return paths;
    }

    void changeKey() {
        context.getBean(Beans.class).keys = Beans.newKeys();
    }

    /** Changes the claims of every token from now on. */
    void issuing(Consumer<Map<String, Object>> change) {
        context.getBean(Beans.class).claims = change;
    }

    void down(boolean isDown) {
        down = isDown;
    }

    @Override
    public void close() {
        server.stop();
        server.destroy();
        context.close();
    }
}
