package org.esimdesk.web.resources;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.IdempotencyKeys;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Downloads;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Puts each resource's pages under {@code /NAME} and its API under {@code /api/v1/NAME}. */
@Component
@ConditionalOnWebApplication
class ResourceRoutes implements SmartInitializingSingleton {

    private final List<Resource<?>> resources;
    private final RequestMappingHandlerMapping mapping;
    private final ActionExecutor executor;
    private final Forms forms;
    private final RequestReader requestReader;
    private final IdempotencyKeys idempotencyKeys;
    private final Downloads downloads;

    ResourceRoutes(
            List<Resource<?>> resources,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping,
            ActionExecutor executor,
            Forms forms,
            RequestReader requestReader,
            IdempotencyKeys idempotencyKeys,
            Downloads downloads) {
        this.resources = resources;
        this.mapping = mapping;
        this.executor = executor;
        this.forms = forms;
        this.requestReader = requestReader;
        this.idempotencyKeys = idempotencyKeys;
        this.downloads = downloads;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (Resource<?> resource : resources) {
            String path = "/" + resource.name();
            ResourceApi<?> api = new ResourceApi<>(resource, executor, requestReader, idempotencyKeys);
            register("/api/v1" + path, api);
            resource.subResource()
                    .ifPresent(subResource ->
                            register("/api/v1" + path + "/{id}/" + subResource.name(), api.new SubResourceApi()));
            registerFiles(resource);
            register(path, new ResourcePages<>(resource));
            register(path, new ActionPages<>(resource, executor, forms));
            resource.createAction()
                    .filter(createAction -> !createAction.hasOwnPage())
                    .ifPresent(
                            createAction -> register(path, new CreationPages(resource, createAction, executor, forms)));
        }
    }

    private <S> void registerFiles(Resource<S> resource) {
        resource.files()
                .ifPresent(files -> Stream.of("/", "/api/v1/")
                        .forEach(root ->
                                register(root + resource.name(), new ResourceFiles<>(resource, files, downloads))));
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
