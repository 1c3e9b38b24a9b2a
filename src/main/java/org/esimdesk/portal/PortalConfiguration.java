package org.esimdesk.portal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class PortalConfiguration implements WebMvcConfigurer {
    private final Supplier<List<Section>> menu;
    private final PortalSettings settings;
    private final Clock clock;

    PortalConfiguration(ObjectProvider<Section> sections, PortalSettings settings, Clock clock) {
        this.menu = SingletonSupplier.of(() -> sections.orderedStream().toList());
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
            @Override
            public void postHandle(
                    HttpServletRequest request,
                    HttpServletResponse response,
                    Object handler,
                    @Nullable ModelAndView page) {
                if (page != null && page.isReference()) {

                    page.addObject("frame", Frame.of(request, menu.get(), settings.demo(), clock.instant()));
                    page.addObject(WordsTemplateEngine.WORDS, Requests.words(request));
                }
            }
        });
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        resolvers.add(0, Errors::resolve);
    }

    @Bean
    WordsTemplateEngine templateEngine(ITemplateResolver templates) {
        return new WordsTemplateEngine(templates);
    }

    @Bean
    ThymeleafViewResolver thymeleafViewResolver(WordsTemplateEngine engine) {
        ThymeleafViewResolver views = new ThymeleafViewResolver();
        views.setTemplateEngine(engine);
        // Not as part of the content type, which a browser's Accept header replaces.
        views.setCharacterEncoding("UTF-8");
        views.addStaticVariable("looks", new Looks());
        // A fault half-way through a template then gives the error page, and not half a page.
        views.setProducePartialOutputWhileProcessing(false);
        return views;
    }
}
