package org.esimdesk.users.signin;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Tokens;
import org.esimdesk.web.layout.Requests;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.util.StringUtils;

/** The API takes bearer tokens and no cookie; pages take a sign-in and a CSRF token. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {

    private static final String CONTENT_SECURITY_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' data:; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
            + "frame-ancestors 'none'";

    private final Accounts accounts;
    private final Tokens tokens;
    private final SignInFlow flow;

    SecurityConfiguration(Accounts accounts, Tokens tokens, SignInFlow flow) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.flow = flow;
    }

    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http) {
        return common(http, "/actuator/health", "/actuator/health/*", "/v3/api-docs")
                .securityMatcher(Requests::isApi)
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, cause) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, challenge(request));
                    response.sendError(HttpStatus.UNAUTHORIZED.value());
                }))
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pages(HttpSecurity http, SignIn signIn) {
        return common(
                        http,
                        "/login",
                        SignInFlow.CODE,
                        "/login/provider",
                        "/login/oauth2/code/*",
                        "/set-up/*",
                        "/welcome/*",
                        "/assets/**",
                        "/webjars/**")
                .authenticationManager(new ProviderManager(signIn))
                .requestCache(cache -> cache.requestCache(flow.wanted()))
                .formLogin(login -> login.loginPage("/login")
                        .successHandler(flow::succeeded)
                        .failureHandler(flow::failed))
                .logout(logout -> logout.logoutSuccessUrl("/login"))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                                (request, response, cause) -> flow.ask(request, response))
                        .accessDeniedHandler((request, response, cause) -> flow.outdatedForm(request, response)))
                .build();
    }

    private HttpSecurity common(HttpSecurity http, String... open) {
        return http.addFilterBefore(new ActorFilter(accounts, tokens, flow), CsrfFilter.class)
                .authorizeHttpRequests(
                        requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.FORWARD)
                                .permitAll()
                                .requestMatchers(open)
                                .permitAll()
                                .anyRequest()
                                .authenticated())
                .headers(headers -> headers.contentSecurityPolicy(
                                policy -> policy.policyDirectives(CONTENT_SECURITY_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)));
    }

    /** RFC 6750 names no error to a caller that sent no token. */
    private static String challenge(HttpServletRequest request) {
        boolean tried = StringUtils.startsWithIgnoreCase(request.getHeader(HttpHeaders.AUTHORIZATION), "Bearer ");
        return "Bearer realm=\"ESIM Desk\"" + (tried ? ", error=\"invalid_token\"" : "");
    }
}
