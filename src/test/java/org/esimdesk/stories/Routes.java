package org.esimdesk.stories;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.esimdesk.testing.Portal;
import org.esimdesk.web.resources.Resource;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** What a running portal answers to, from Spring's own handler mappings. */
final class Routes {
    record Route(String method, String pattern) {}

    private Routes() {}

    static List<Route> of(Portal portal) {
        List<Route> routes = new ArrayList<>();
        for (RequestMappingHandlerMapping mapping : portal.beans(RequestMappingHandlerMapping.class)) {
            for (RequestMappingInfo info : mapping.getHandlerMethods().keySet()) {
                List<String> methods = info.getMethodsCondition().isEmpty()
                        ? List.of("GET", "POST")
                        : info.getMethodsCondition().getMethods().stream()
                                .map(Enum::name)
                                .toList();
                info.getPatternValues()
                        .forEach(pattern -> methods.forEach(method -> routes.add(new Route(method, pattern))));
            }
        }
        routes.sort(Comparator.comparing(Route::method).thenComparing(Route::pattern));
        return routes;
    }

    /** The route's pattern, or where it stands for all of a resource's actions, one for each. */
    static List<String> withActions(Portal portal, Route route) {
        if (!route.pattern().endsWith("/{id}/{name}")) {
            return List.of(route.pattern());
        }
        Resource<?> resource = portal.beans(Resource.class).stream()
                .filter(any -> route.pattern().endsWith("/" + any.name() + "/{id}/{name}"))
                .findFirst()
                .orElseThrow();
        return resource.actions().stream()
                .map(action -> route.pattern().replace("{name}", action.name()))
                .toList();
    }
}
