package org.esimdesk.sheets;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.esimdesk.desks.Desk;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Downloads;
import org.esimdesk.registers.Entry;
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
            DeskExport.class, "export", Actor.class, HttpServletRequest.class, HttpServletResponse.class));

    private final List<Desk<?>> desks;
    private final Sheets sheets;
    private final RequestMappingHandlerMapping mapping;
    private final Downloads downloads;

    ExportRoutes(
            List<Desk<?>> desks,
            Sheets sheets,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping,
            Downloads downloads) {
        this.desks = desks;
        this.sheets = sheets;
        this.mapping = mapping;
        this.downloads = downloads;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (Desk<?> desk : desks) {
            RequestMappingInfo route = RequestMappingInfo.paths(
                            "/" + desk.name() + "/export", "/api/v1/" + desk.name() + "/export")
                    .methods(RequestMethod.GET)
                    .options(mapping.getBuilderConfiguration())
                    .build();
            Optional<RegisterSheet<?, ?>> sheet = sheets.find(desk.name());
            mapping.registerMapping(route, sheet.isPresent() ? importable(sheet.get()) : asListed(desk), EXPORT);
        }
    }

    private <S> DeskExport<S> asListed(Desk<S> desk) {
        return new DeskExport<>(desk, DeskExport.Layout.of(desk.listing().columns()), downloads);
    }

    private <S extends Entry> DeskExport<S> importable(RegisterSheet<S, ?> sheet) {
        return new DeskExport<>(sheet.desk, sheet.exported(), downloads);
    }
}
