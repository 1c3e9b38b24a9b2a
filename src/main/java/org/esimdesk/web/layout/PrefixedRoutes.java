package org.esimdesk.web.layout;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;

/** Passes over a route whose first letters already differ from the path's. Spring would try each of some hundreds in full. */
@Component
@ConditionalOnWebApplication
class PrefixedRoutes implements WebMvcRegistrations {
    @Override
    public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
        return new RequestMappingHandlerMapping() {
            private final Map<String, String> prefixes = new ConcurrentHashMap<>();

            @Override
            protected @Nullable RequestMappingInfo getMatchingMapping(
                    RequestMappingInfo route, HttpServletRequest request) {
                String path = request.getRequestURI();
                // An encoded letter or a path parameter can make a path match although its letters differ.
                if (path.indexOf('%') >= 0 || path.indexOf(';') >= 0) {
                    return super.getMatchingMapping(route, request);
                }
                for (PathPattern pattern :
                        requireNonNull(route.getPathPatternsCondition()).getPatterns()) {
                    if (path.startsWith(prefixes.computeIfAbsent(
                            pattern.getPatternString(), text -> text.replaceFirst("/?[{*?].*", "")))) {
                        return super.getMatchingMapping(route, request);
                    }
                }
                return null;
            }
        };
    }
}
