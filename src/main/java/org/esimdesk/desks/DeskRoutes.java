package org.esimdesk.desks;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Receipts;
import org.esimdesk.portal.Downloads;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Puts each desk's pages under {@code /DESK} and its API under {@code /api/v1/DESK}. */
@Component
@ConditionalOnWebApplication
class DeskRoutes implements SmartInitializingSingleton {

    private final List<Desk<?>> desks;
    private final RequestMappingHandlerMapping mapping;
    private final Acts acts;
    private final Forms forms;
    private final Intake intake;
    private final Receipts receipts;
    private final Downloads downloads;

    DeskRoutes(
            List<Desk<?>> desks,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping,
            Acts acts,
            Forms forms,
            Intake intake,
            Receipts receipts,
            Downloads downloads) {
        this.desks = desks;
        this.mapping = mapping;
        this.acts = acts;
        this.forms = forms;
        this.intake = intake;
        this.receipts = receipts;
        this.downloads = downloads;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (Desk<?> desk : desks) {
            String path = "/" + desk.name();
            DeskApi<?> api = new DeskApi<>(desk, acts, intake, receipts);
            register("/api/v1" + path, api);
            desk.aside().ifPresent(aside -> register("/api/v1" + path + "/{id}/" + aside.name(), api.new AsideApi()));
            registerFiles(desk);
            register(path, new DeskPages<>(desk));
            register(path, new ActionPages<>(desk, acts, forms));
            desk.creation()
                    .filter(creation -> !creation.hasOwnPage())
                    .ifPresent(creation -> register(path, new CreationPages(desk, creation, acts, forms)));
        }
    }

    private <S> void registerFiles(Desk<S> desk) {
        desk.files()
                .ifPresent(files -> Stream.of("/", "/api/v1/")
                        .forEach(root -> register(root + desk.name(), new DeskFiles<>(desk, files, downloads))));
    }

    private void register(String prefix, Object handler) {
        for (Method method : handler.getClass().getDeclaredMethods()) {
            RequestMapping route = AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
            if (route != null) {
                RequestMappingInfo info = RequestMappingInfo.paths(prefix + String.join("", route.path()))
                        .methods(route.method())
                        .options(mapping.getBuilderConfiguration())
                        .build();
                mapping.registerMapping(info, handler, method);
            }
        }
    }
}
