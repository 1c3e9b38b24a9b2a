package org.esimdesk.portal;

import java.util.Collection;
import java.util.List;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.words.Words;
import org.springframework.context.MessageSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.spring6.ISpringTemplateEngine;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.templateresolver.ITemplateResolver;

/**
 * Gives templates {@code #{key(arguments)}} from the reader's {@link Words}, so a missing message is a fault. Spring's
 * own engine cannot do this: it replaces any message resolver that it is given.
 */
final class WordsTemplateEngine extends TemplateEngine implements ISpringTemplateEngine {
    /** The name by which templates know the reader's words. */
    static final String WORDS = "w";

    WordsTemplateEngine(ITemplateResolver templates) {
        setDialect(new SpringStandardDialect());
        setTemplateResolver(templates);
        setMessageResolver(new WordsResolver());
    }

    @Override
    public void setTemplateEngineMessageSource(MessageSource unused) {
        throw new UnsupportedOperationException("Messages come from Words");
    }

    @Override
    public Collection<Class<?>> getAllowedClassOverridesForViews() {
        return List.of();
    }

    @Override
    public void setAllowedClassOverridesForViews(Collection<Class<?>> unused) {
        throw new UnsupportedOperationException("Templates keep Thymeleaf's limits on what they may call");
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
