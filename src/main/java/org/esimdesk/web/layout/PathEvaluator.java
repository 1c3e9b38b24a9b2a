package org.esimdesk.web.layout;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.esimdesk.shared.i18n.Messages;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.spring6.expression.SPELVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates a template's plain paths, such as {@code row.name} or {@code cell.text.isEmpty()}, with a look-up for each
 * step. Spring's expression language, which takes all other expressions, costs several times as much
 * for each, and a list evaluates thousands.
 */
final class PathEvaluator implements IStandardVariableExpressionEvaluator {
    private static final Pattern PATH = Pattern.compile("(?!(?:true|false|null)$)[a-z]\\w*(\\.\\w+(\\(\\))?)*");

    /** The result for an expression that is left to Spring: it is no plain path, or leads outside our own classes. */
    private static final Object NOT_PLAIN = new Object();

    /** The commonest call in the templates. */
    private static final String SHOW = MessagesTemplateEngine.MESSAGES + ".show(";

    /**
     * @param steps none if the expression is not a plain path
     * @param shown the path stands in {@code w.show(…)}
     */
    private record PlainPath(List<String> steps, boolean shown) {}

    /** By expression. Expressions come from templates alone, so there are few. */
    private final Map<String, PlainPath> paths = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object evaluate(
            IExpressionContext context,
            IStandardVariableExpression expression,
            StandardExpressionExecutionContext execution) {
        Object value = expression.getUseSelectionAsRoot() || execution.getPerformTypeConversion()
                ? NOT_PLAIN
                : plain(context, paths.computeIfAbsent(expression.getExpression(), PathEvaluator::parse));
        return NOT_PLAIN.equals(value)
                ? SPELVariableExpressionEvaluator.INSTANCE.evaluate(context, expression, execution)
                : value;
    }

    private static PlainPath parse(String expression) {
        boolean shown = expression.startsWith(SHOW) && expression.endsWith(")");
        String path = shown ? expression.substring(SHOW.length(), expression.length() - 1) : expression;
        return new PlainPath(
                PATH.matcher(path).matches() ? List.of(path.replace("()", "").split("\\.", -1)) : List.of(), shown);
    }

    private static @Nullable Object plain(IExpressionContext context, PlainPath path) {
        Object value = follow(context, path.steps);
        return path.shown && !NOT_PLAIN.equals(value)
                ? ((Messages) context.getVariable(MessagesTemplateEngine.MESSAGES)).show(value)
                : value;
    }

    private static @Nullable Object follow(IExpressionContext context, List<String> path) {
        if (path.isEmpty()) {
            return NOT_PLAIN;
        }
        Object value = context.getVariable(path.get(0));
        for (int step = 1; step < path.size() && !NOT_PLAIN.equals(value); step++) {
            value = read(value, path.get(step));
        }
        return value;
    }

    private static @Nullable Object read(@Nullable Object target, String name) {
        if (name.equals("isEmpty") && target instanceof String text) {
            return text.isEmpty();
        }
        if (name.equals("isEmpty") && target instanceof Collection<?> items) {
            return items.isEmpty();
        }
        Method getter = target == null ? null : FastPropertyAccessor.getter(target, name);
        return getter == null ? NOT_PLAIN : ReflectionUtils.invokeMethod(getter, target);
    }
}
