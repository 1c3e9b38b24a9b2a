package org.esimdesk.portal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.List;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ITemplateResolver;

@Configuration(proxyBeanMethods = false)
class PortalConfiguration implements WebMvcConfigurer {

    private static final String WORDS = "w";

    private final ObjectProvider<Section> sections;
    private final PortalSettings settings;
    private final Clock clock;

    PortalConfiguration(ObjectProvider<Section> sections, PortalSettings settings, Clock clock) {
        this.sections = sections;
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
                    List<Section> menu = sections.orderedStream().toList();
                    page.addObject("frame", Frame.of(request, menu, settings.demo(), clock.instant()));
                    page.addObject(WORDS, Requests.words(request));
                }
            }
        });
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        resolvers.add(0, Errors::resolve);
    }

    /** Templates get {@code #{key(arguments)}} from the reader's {@link Words}. A missing message is a fault. */
    @Bean
    SpringTemplateEngine templateEngine(ITemplateResolver templates) {
        SpringTemplateEngine engine = new SpringTemplateEngine() {
            @Override
            protected void initializeSpringSpecific() {
                setMessageResolver(new WordsResolver());
            }
        };
        engine.setTemplateResolver(templates);
        return engine;
    }

    private static final class WordsResolver extends AbstractMessageResolver {

        @Override
        public String resolveMessage(ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
            return ((Words) context.getVariable(WORDS)).say(Phrase.of(key, arguments));
        }

        @Override
        public String createAbsentMessageRepresentation(
                ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
            return key;
        }
    }
}
