package org.esimdesk.web.layout;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.esimdesk.eventstore.log.LogTail;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a request ask once whether the log has grown, however many states it reads. */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
class ReadScopeFilter extends OncePerRequestFilter {
    private final Supplier<LogTail> tail;

    /** The web server makes its filters before the database is open. */
    ReadScopeFilter(ObjectProvider<LogTail> tail) {
        this.tail = SingletonSupplier.of(tail::getObject);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        LogTail.OpenScope scope = tail.get().beginRequest();
        try (scope) {
            chain.doFilter(request, response);
        }
    }
}
