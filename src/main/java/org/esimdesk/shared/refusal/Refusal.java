package org.esimdesk.shared.refusal;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A request that the product will not carry out. Throwing one stores nothing. */
public final class Refusal extends RuntimeException {

    /** Why, in the terms that HTTP has for it. */
    public enum Kind {
        INVALID(400),
        UNAUTHENTICATED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        STALE(412),
        TOO_LARGE(413),
        TOO_MANY(429),
        UNAVAILABLE(503),
        NO_ROOM(507);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Kind kind;
    private final String code;
    private final transient List<Object> arguments;
    private final @Nullable Provision provision;
    private final transient List<FieldError> errors;
    private final long retryAfterSeconds;

    private Refusal(
            Kind kind, String code, List<Object> arguments, @Nullable Provision provision, List<FieldError> errors) {
        this(kind, code, arguments, provision, errors, 0);
    }

    private Refusal(
            Kind kind,
            String code,
            List<Object> arguments,
            @Nullable Provision provision,
            List<FieldError> errors,
            long retryAfterSeconds) {
        super(errors.isEmpty() ? code : code + " " + errors, null, false, false);
        this.kind = kind;
        this.code = code;
        this.arguments = arguments;
        this.provision = provision;
        this.errors = errors;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    public static Refusal of(Kind kind, String code, Object... arguments) {
        return new Refusal(kind, code, List.of(arguments), null, List.of());
    }

    /** Also for what exists but may not be seen: the two must not be told apart. */
    public static Refusal notFound() {
        return of(Kind.NOT_FOUND, "not-found");
    }

    public static Refusal forbidden(String code, Object... arguments) {
        return of(Kind.FORBIDDEN, code, arguments);
    }

    public static Refusal conflict(String code, Object... arguments) {
        return of(Kind.CONFLICT, code, arguments);
    }

    /** For a limit that lifts by itself after so many seconds. */
    public static Refusal tooMany(long retryAfterSeconds, String code, Object... arguments) {
        return new Refusal(Kind.TOO_MANY, code, List.of(arguments), null, List.of(), retryAfterSeconds);
    }

    public static Refusal invalid(String field, String code, Object... arguments) {
        return invalid(List.of(new FieldError(field, code, List.of(arguments), null, List.of())));
    }

    public static Refusal invalid(List<FieldError> errors) {
        Provision first = errors.stream()
                .map(FieldError::provision)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Refusal(Kind.INVALID, "invalid-input", List.of(), first, List.copyOf(errors));
    }

    /** For a reader of one value, which does not know the name of its field. */
    public static Refusal unreadable(String code, Object... arguments) {
        return invalid("", code, arguments);
    }

    public static Refusal ambiguous(String field, List<Choice> choices) {
        return invalid(List.of(new FieldError(field, "ambiguous", List.of(), null, choices)));
    }

    public Refusal under(Provision cited) {
        List<FieldError> citing = errors.stream()
                .map(error -> new FieldError(error.field(), error.code(), error.arguments(), cited, error.choices()))
                .toList();
        return new Refusal(kind, code, arguments, cited, citing, retryAfterSeconds);
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public OptionalLong retryAfterSeconds() {
        return retryAfterSeconds > 0 ? OptionalLong.of(retryAfterSeconds) : OptionalLong.empty();
    }

    public Phrase phrase() {
        return new Phrase("refusal." + code, arguments);
    }

    public @Nullable Provision provision() {
        return provision;
    }

    public List<FieldError> errors() {
        return errors;
    }
}
