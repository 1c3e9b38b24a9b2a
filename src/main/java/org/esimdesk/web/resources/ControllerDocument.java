package org.esimdesk.web.resources;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.web.forms.IdempotencyKey;
import org.esimdesk.web.forms.JsonAnswer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;

/**
 * Describes the API routes that are not a resource's. Left to itself, springdoc gives a record's Java shape, which is not
 * its JSON, and gives two records of one name a single schema.
 */
@Component
class ControllerDocument implements OperationCustomizer {
    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        ResponseStatus status = handler.getMethodAnnotation(ResponseStatus.class);
        operation.responses(ApiDocument.responses(
                status == null ? "200" : String.valueOf(status.code().value()),
                answer(ResolvableType.forMethodParameter(handler.getReturnType()))));
        if (handler.hasMethodAnnotation(PostMapping.class)) {
            operation.addParametersItem(ApiDocument.parameter("header", IdempotencyKey.HEADER));
        }
        ApiInput takes = handler.getMethodAnnotation(ApiInput.class);
        if (takes != null && handler.hasMethodAnnotation(GetMapping.class)) {
            Schema<?> query = Schemas.input(takes.value());
            query.getProperties()
                    .forEach((name, schema) -> operation.addParametersItem(new QueryParameter()
                            .name(name)
                            .schema(schema)
                            .required(query.getRequired() != null
                                    && query.getRequired().contains(name))));
        } else if (takes != null) {
            Schema<?> input = Schemas.input(takes.value());
            operation.requestBody(
                    new RequestBody().content(ApiDocument.json(takes.partial() ? Schemas.optional(input) : input)));
        }
        return operation;
    }

    /** A route that returns nothing writes a download. */
    private static Content answer(ResolvableType type) {
        if (type.toClass() == JsonAnswer.class) {
            return answer(type.getGeneric());
        }
        if (type.toClass() == void.class) {
            return ApiDocument.binary();
        }
        return ApiDocument.json(
                type.toClass() == Page.class
                        ? ApiDocument.pageOf(Schemas.output(type.getGeneric().toClass()))
                        : Schemas.output(type.toClass()));
    }
}
