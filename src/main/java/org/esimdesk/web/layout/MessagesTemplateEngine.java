package org.esimdesk.web.layout;

import static org.thymeleaf.spring6.expression.ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.springframework.context.MessageSource;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.spring6.ISpringTemplateEngine;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.templateresolver.ITemplateResolver;

/**
 * Gives templates {@code #{key(arguments)}} from the reader's {@link Messages}, so a missing message is a fault. Spring's
 * own engine cannot do this: it replaces any message resolver that it is given.
 */
final class MessagesTemplateEngine extends TemplateEngine implements ISpringTemplateEngine {
    /** The name by which templates know the reader's {@link Messages}. */
    static final String MESSAGES = "w";

    private static final FastPropertyAccessor OWN_PROPERTIES = new FastPropertyAccessor();

    MessagesTemplateEngine(ITemplateResolver templates) {
        setDialect(new SpringStandardDialect() {
            @Override
            public IStandardVariableExpressionEvaluator getVariableExpressionEvaluator() {
                return new PathEvaluator();
            }
        });
        setTemplateResolver(templates);
        setMessageResolver(new BundleMessageResolver());
        setEngineContextFactory(MessagesTemplateEngine::lightContext);
        setLinkBuilder(new PlainLinks());
    }

    @Override
    public void setTemplateEngineMessageSource(MessageSource unused) {
        throw new UnsupportedOperationException("Messages come from the message bundles");
    }

    @Override
    public Collection<Class<?>> getAllowedClassOverridesForViews() {
        return List.of();
    }

    @Override
    public void setAllowedClassOverridesForViews(Collection<Class<?>> unused) {
        throw new UnsupportedOperationException("Templates keep Thymeleaf's limits on what they may call");
    }

    private static IEngineContext lightContext(
            IEngineConfiguration configuration,
            TemplateData template,
            Map<String, Object> attributes,
            IContext context) {
        if (context.getVariable(THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME)
                instanceof ThymeleafEvaluationContext expressions) {
            expressions.addPropertyAccessor(OWN_PROPERTIES);
        }
        // The usual context keeps every loop variable as an attribute of the request, behind a dozen wrappers.
        Map<String, Object> variables = new HashMap<>();
        context.getVariableNames().forEach(name -> variables.put(name, context.getVariable(name)));
        return new EngineContext(configuration, template, attributes, context.getLocale(), variables);
    }

    /** The portal is at its host's root, and no link carries a session or a file's version. */
    private static final class PlainLinks extends StandardLinkBuilder {
        @Override
        protected String processLink(IExpressionContext context, String link) {
            return link;
        }

        @Override
        protected String computeContextPath(IExpressionContext context, String base, Map<String, Object> parameters) {
            return "";
        }
    }

    private static final class BundleMessageResolver extends AbstractMessageResolver {
        @Override
        public String resolveMessage(ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
            return ((Messages) context.getVariable(MESSAGES)).say(Phrase.of(key, arguments));
        }

        @Override
        public String createAbsentMessageRepresentation(
                ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
            return key;
        }
    }
}
