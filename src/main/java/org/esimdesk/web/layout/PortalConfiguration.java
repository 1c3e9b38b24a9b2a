package org.esimdesk.web.layout;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class PortalConfiguration implements WebMvcConfigurer {

    private static final int WRITE_BUFFER_BYTES = 32 * 1024;

    private final Supplier<List<MenuSection>> menu;
    private final PortalSettings settings;
    private final Clock clock;

    PortalConfiguration(ObjectProvider<MenuSection> sections, PortalSettings settings, Clock clock) {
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

                    page.addObject("frame", PageLayout.of(request, menu.get(), settings.demo(), clock.instant()));
                    Messages messages = Requests.messages(request);
                    page.addObject(MessagesTemplateEngine.MESSAGES, messages);
                    if (page.getModel().get(Errors.REFUSAL) instanceof Refusal refusal) {
                        Errors.sayWhenToRetry(refusal, response);
                    }
                }
            }
        });
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        resolvers.add(0, Errors::resolve);
    }

    /**
     * With a larger socket buffer, a page or a list leaves in a few writes and not in dozens. {@code max-connections}
     * bounds the memory.
     */
    @Bean
    static TomcatConnectorCustomizer largerWrites() {
        return connector -> connector.setProperty("socket.appWriteBufSize", String.valueOf(WRITE_BUFFER_BYTES));
    }

    /** Spring takes a page's {@code Content-Language} from this. */
    @Bean
    LocaleResolver localeResolver() {
        return new AcceptHeaderLocaleResolver() {
            @Override
            public Locale resolveLocale(HttpServletRequest request) {
                return ContentLanguage.of(request)
                        .map(shown -> Locale.forLanguageTag(shown.tag()))
                        .orElse(Locale.ENGLISH);
            }
        };
    }

    @Bean
    MessagesTemplateEngine templateEngine(ITemplateResolver templates) {
        return new MessagesTemplateEngine(templates);
    }

    @Bean
    ThymeleafViewResolver thymeleafViewResolver(MessagesTemplateEngine engine) {
        ThymeleafViewResolver views = new ThymeleafViewResolver();
        views.setTemplateEngine(engine);
        // The charset is set apart from the content type, which a browser's Accept header would replace.
        views.setCharacterEncoding("UTF-8");
        views.addStaticVariable("looks", new TemplateHelpers());
        // A fault half-way through a template then gives the error page, and not half a page.
        views.setProducePartialOutputWhileProcessing(false);
        return views;
    }
}
