package org.esimdesk.web.export;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.ViewQueries;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.Resource;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Gives each resource {@code /NAME/export} and {@code /api/v1/NAME/export}. */
@Component
@ConditionalOnWebApplication
class ExportRoutes implements SmartInitializingSingleton {
    private static final Method EXPORT = requireNonNull(ReflectionUtils.findMethod(
            ResourceExport.class, "export", Actor.class, HttpServletRequest.class, HttpServletResponse.class));

    private record ListLayout(Resource<?> resource) implements ExportLayout {
        @Override
        public List<String> labels() {
            return resource.listing().labels();
        }

        @Override
        public Page<Listing.RowValues> values(Actor actor, PageQuery query) {
            return resource.listing().values(actor, query);
        }
    }

    private final List<Resource<?>> resources;
    private final List<ExportLayout> layouts;
    private final ViewQueries queries;
    private final RequestMappingHandlerMapping mapping;
    private final Downloads downloads;

    ExportRoutes(
            List<Resource<?>> resources,
            List<ExportLayout> layouts,
            ViewQueries queries,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping,
            Downloads downloads) {
        this.resources = resources;
        this.layouts = layouts;
        this.queries = queries;
        this.mapping = mapping;
        this.downloads = downloads;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (Resource<?> resource : resources) {
            RequestMappingInfo route = RequestMappingInfo.paths(
                            "/" + resource.name() + "/export", "/api/v1/" + resource.name() + "/export")
                    .methods(RequestMethod.GET)
                    .options(mapping.getBuilderConfiguration())
                    .build();
            ExportLayout layout = layouts.stream()
                    .filter(own -> own.resource().equals(resource))
                    .findFirst()
                    .orElseGet(() -> new ListLayout(resource));
            mapping.registerMapping(route, new ResourceExport(layout, queries, downloads), EXPORT);
        }
    }
}
