package org.esimdesk.web.layout;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.util.ReflectionUtils;

/**
 * Lets a template read {@code view.name} from our own classes with one look-up. Thymeleaf's accessor, which takes all
 * other classes, searches and vets the member again at every reading, and that was a quarter of a page's cost.
 */
final class FastPropertyAccessor implements PropertyAccessor {
    private static final String OURS = "org.esimdesk.";

    private record Getter(Method method, TypeDescriptor type) {}

    private static final ClassValue<Map<String, Getter>> GETTERS = new ClassValue<>() {
        @Override
        protected Map<String, Getter> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getDeclaringClass().getName().startsWith(OURS)
                            && method.getParameterCount() == 0
                            && method.getReturnType() != void.class
                            && !method.isBridge()
                            && !Modifier.isStatic(method.getModifiers()))
                    .collect(Collectors.toMap(
                            Method::getName, FastPropertyAccessor::accessible, (first, same) -> first));
        }
    };

    @Override
    public Class<?> @Nullable [] getSpecificTargetClasses() {
        return null;
    }

    @Override
    public boolean canRead(EvaluationContext context, @Nullable Object target, String name) {
        return target != null && GETTERS.get(target.getClass()).containsKey(name);
    }

    @Override
    public TypedValue read(EvaluationContext context, @Nullable Object target, String name) throws AccessException {
        Getter getter = target == null ? null : GETTERS.get(target.getClass()).get(name);
        if (getter == null) {
            // The expression last met another class. Spring then tries the other accessors.
            throw new AccessException(name);
        }
        Object value = ReflectionUtils.invokeMethod(getter.method, target);
        return new TypedValue(value, getter.type.narrow(value));
    }

    @Override
    public boolean canWrite(EvaluationContext context, @Nullable Object target, String name) {
        return false;
    }

    @Override
    public void write(EvaluationContext context, @Nullable Object target, String name, @Nullable Object value)
            throws AccessException {
        throw new AccessException(name);
    }

    static @Nullable Method getter(Object target, String name) {
        Getter getter = GETTERS.get(target.getClass()).get(name);
        return getter == null ? null : getter.method;
    }

    private static Getter accessible(Method method) {
        ReflectionUtils.makeAccessible(method);
        return new Getter(method, new TypeDescriptor(new MethodParameter(method, -1)));
    }
}
