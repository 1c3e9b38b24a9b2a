package org.esimdesk.web.observability;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.esimdesk.web.layout.Requests;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.env.Environment;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.session.web.http.CookieHttpSessionIdResolver;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** On PostgreSQL, sign-ins are kept in the database, so that any node can answer any request. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnExpression(
        "T(org.esimdesk.eventstore.database.Database).isPostgres(@environment.getProperty('spring.datasource.url'))")
class SharedSessions {

    /**
     * Limits what a stored session may deserialize to, so that writing to the database does not let anybody run code
     * on a node.
     */
    private static final ObjectInputFilter KNOWN_CLASSES = ObjectInputFilter.Config.createFilter(
            "maxdepth=30;java.lang.*;java.util.*;java.time.*;java.net.URL;org.esimdesk.**;org.springframework.security.**;"
                    + "org.springframework.util.*;org.springframework.web.servlet.FlashMap;"
                    + "java.util.concurrent.CopyOnWriteArrayList;!*");

    @Bean
    JdbcIndexedSessionRepository sessions(
            JdbcTemplate jdbc,
            PlatformTransactionManager transactions,
            @Value("${server.servlet.session.timeout}") Duration timeout) {
        JdbcIndexedSessionRepository sessions =
                new JdbcIndexedSessionRepository(jdbc, new TransactionTemplate(transactions));
        new PostgreSqlJdbcIndexedSessionRepositoryCustomizer().customize(sessions);
        // Every page notes the time of the visit, which is not worth a sync. So a crash of the database can undo a
        // sign-in of its last second, but never a sign-out.
        sessions.setUpdateSessionQuery("""
                UPDATE %TABLE_NAME% SET session_id = ?, last_access_time = ?, max_inactive_interval = ?, expiry_time = ?,
                    principal_name = ?
                WHERE primary_id = ? AND set_config('synchronous_commit', 'off', true) IS NOT NULL""");
        sessions.setDefaultMaxInactiveInterval(timeout);
        sessions.setIndexResolver(session -> Map.of());
        GenericConversionService bytes = new GenericConversionService();
        bytes.addConverter(Object.class, byte[].class, new SerializingConverter());
        bytes.addConverter(new Reader());
        sessions.setConversionService(bytes);
        return sessions;
    }

    @Bean
    FilterRegistrationBean<SessionRepositoryFilter<?>> sessionFilter(
            JdbcIndexedSessionRepository sessions, Environment settings) {
        DefaultCookieSerializer cookie = new DefaultCookieSerializer();
        cookie.setCookieName(settings.getRequiredProperty("server.servlet.session.cookie.name"));
        if (settings.getProperty("server.servlet.session.cookie.secure", Boolean.class, false)) {
            cookie.setUseSecureCookie(true);
        }
        CookieHttpSessionIdResolver resolver = new CookieHttpSessionIdResolver();
        resolver.setCookieSerializer(cookie);
        SessionRepositoryFilter<?> filter = new ExceptForAssets<>(sessions);
        filter.setHttpSessionIdResolver(resolver);
        FilterRegistrationBean<SessionRepositoryFilter<?>> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(SessionRepositoryFilter.DEFAULT_ORDER);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
        return registration;
    }

    /** Style sheets and scripts need no sign-in, and the page that tells of an outage needs them. */
    private static final class ExceptForAssets<S extends Session> extends SessionRepositoryFilter<S> {
        ExceptForAssets(SessionRepository<S> sessions) {
            super(sessions);
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (Requests.isAsset(request)) {
                chain.doFilter(request, response);
            } else {
                super.doFilterInternal(request, response, chain);
            }
        }
    }

    /** What another release left and this one cannot read counts as absent, so the user signs in again. */
    private static final class Reader implements GenericConverter {
        @Override
        public Set<ConvertiblePair> getConvertibleTypes() {
            return Set.of(new ConvertiblePair(byte[].class, Object.class));
        }

        @Override
        public @Nullable Object convert(@Nullable Object stored, TypeDescriptor from, TypeDescriptor to) {
            try (ObjectInputStream in =
                    new ObjectInputStream(new ByteArrayInputStream((byte[]) requireNonNull(stored)))) {
                in.setObjectInputFilter(KNOWN_CLASSES);
                return in.readObject();
            } catch (IOException | ClassNotFoundException unreadable) {
                return null;
            }
        }
    }
}
