package org.esimdesk.web.export;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.registers.imports.RegisterSheets;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.resources.Resource;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Gives each desk {@code /DESK/export} and {@code /api/v1/DESK/export}. */
@Component
@ConditionalOnWebApplication
class ExportRoutes implements SmartInitializingSingleton {
    private static final Method EXPORT = requireNonNull(ReflectionUtils.findMethod(
            ResourceExport.class, "export", Actor.class, HttpServletRequest.class, HttpServletResponse.class));

    private final List<Resource<?>> resources;
    private final RegisterSheets sheets;
    private final RequestMappingHandlerMapping mapping;
    private final Downloads downloads;

    ExportRoutes(
            List<Resource<?>> resources,
            RegisterSheets sheets,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping,
            Downloads downloads) {
        this.resources = resources;
        this.sheets = sheets;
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
            Optional<RegisterSheet<?, ?>> sheet = sheets.find(resource.name());
            mapping.registerMapping(route, sheet.isPresent() ? importable(sheet.get()) : asListed(resource), EXPORT);
        }
    }

    private <S> ResourceExport<S> asListed(Resource<S> resource) {
        return new ResourceExport<>(
                resource, ResourceExport.ExportLayout.of(resource.listing().columns()), downloads);
    }

    private <S extends RegisterEntry> ResourceExport<S> importable(RegisterSheet<S, ?> sheet) {
        return new ResourceExport<>(sheet.resource, sheet.exported(), downloads);
    }
}
