package org.esimdesk.web.resources;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.forms.IdempotencyKey;
import org.esimdesk.web.layout.Problem;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Adds every resource's routes to the OpenAPI document, with a path of its own for each action. */
@Component
class ApiDocument implements OpenApiCustomizer {

    private static final Messages MESSAGES = Messages.ENGLISH;

    private final List<Resource<?>> resources;

    ApiDocument(List<Resource<?>> resources) {
        this.resources = resources;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("ESIM Desk").version("1").description(MESSAGES.say("api.description")));
        Components components = requireNonNullElse(api.getComponents(), new Components());
        components.addSchemas("problem", Schemas.output(Problem.class));
        components.addSecuritySchemes(
                "token", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
        api.components(components).security(List.of(new SecurityRequirement().addList("token")));
        resources.forEach(resource -> describe(api, resource));
    }

    private static void describe(OpenAPI api, Resource<?> resource) {
        String name = resource.name();
        String path = "/api/v1/" + name;
        api.getComponents().addSchemas(resource.stream().name(), answer(resource));
        Schema<?> answer = reference(resource.stream().name());

        Operation list = paged(operation(resource, "list", "200", pageOf(answer)));
        Stream.concat(
                        Stream.of("q", "sort"),
                        resource.listing().filters().stream().map(Filter::name))
                .forEach(parameter -> list.addParametersItem(parameter("query", parameter)));
        PathItem collection = new PathItem().get(list);
        resource.createAction()
                .ifPresent(createAction -> collection.post(post(
                        operation(resource, "new", "201", answer).summary(MESSAGES.say(name + ".new")),
                        Schemas.input(createAction.input()),
                        createAction.recordable())));
        api.path(path, collection);
        api.path(path + "/export", new PathItem().get(export(name, list)));
        resource.summaryType().ifPresent(summary -> {
            String schema = resource.stream().name() + "-" + ResourceApi.SUMMARY;
            api.getComponents().addSchemas(schema, Schemas.output(summary));
            list.addParametersItem(
                    parameter("query", "view").description(MESSAGES.say(Phrase.of("api.summary", schema))));
        });
        api.path(
                path + "/{id}",
                byId().get(operation(resource, "get", "200", answer).addParametersItem(parameter("query", "at"))));
        api.path(
                path + "/{id}/events",
                byId().get(paged(operation(resource, "events", "200", pageOf(event())))
                        .addParametersItem(parameter("query", "at"))));
        resource.subResource()
                .ifPresent(subResource -> api.path(
                        path + "/{id}/" + subResource.name(),
                        byId().get(operation(resource, subResource.name(), "200", Schemas.output(subResource.type()))
                                .addParametersItem(parameter("query", "at")))));
        if (resource.files().isPresent()) {
            Operation download = new Operation()
                    .operationId(name + ".file")
                    .addTagsItem(name)
                    .responses(responses("200", binary()));
            api.path(
                    path + "/{id}/files/{sha256}",
                    byId().addParametersItem(parameter("path", "sha256").required(true))
                            .get(download));
        }
        for (Action<?, ?> action : resource.actions()) {
            Operation operation = operation(resource, action.name(), "200", answer)
                    .summary(MESSAGES.say(name + "." + action.name()))
                    .addParametersItem(parameter("header", HttpHeaders.IF_MATCH));
            api.path(
                    path + "/{id}/" + action.name(),
                    byId().post(post(operation, input(action), action.is(Action.Trait.RECORDABLE))));
        }
    }

    private static Operation export(String desk, Operation list) {
        Operation export =
                new Operation().operationId(desk + ".export").addTagsItem(desk).responses(responses("200", binary()));
        list.getParameters().stream()
                .filter(parameter -> !List.of("cursor", "limit").contains(parameter.getName()))
                .forEach(export::addParametersItem);
        return export.addParametersItem(parameter("query", "format"));
    }

    private static Schema<?> input(Action<?, ?> action) {
        Schema<?> input = Schemas.input(action.input());
        if (action.current() != null) {
            // An amendment sends only what changes.
            Schemas.optional(input);
        }
        return action.is(Action.Trait.DATED)
                ? Schemas.extend(input, Schemas.input(MetadataFields.Timing.class))
                : input;
    }

    private static Schema<?> answer(Resource<?> resource) {
        return Schemas.output(resource.viewType())
                .addProperty("id", Schemas.of("string"))
                .addProperty("version", Schemas.of("integer"))
                .addProperty("actions", Schemas.listOf(Schemas.of("string")))
                .addProperty("recordable", Schemas.listOf(Schemas.output(Representation.Recordable.class)))
                .addProperty("link", Schemas.of("string"));
    }

    private static Schema<?> event() {
        return Schemas.output(EventMetadata.class)
                .addProperty("version", Schemas.of("integer"))
                .addProperty("type", Schemas.of("string"))
                .addProperty("data", Schemas.of("object"));
    }

    static Schema<?> pageOf(Schema<?> item) {
        Schema<?> next = Schemas.of("string").types(new TreeSet<>(Set.of("string", "null")));
        return Schemas.of("object").addProperty("items", Schemas.listOf(item)).addProperty("next", next);
    }

    private static Operation operation(Resource<?> resource, String name, String status, Schema<?> answer) {
        return new Operation()
                .operationId(resource.name() + "." + name)
                .addTagsItem(resource.name())
                .responses(responses(status, json(answer)));
    }

    static ApiResponses responses(String status, Content answer) {
        ApiResponse done =
                new ApiResponse().description(MESSAGES.say("api.done")).content(answer);
        ApiResponse refused = new ApiResponse()
                .description(MESSAGES.say("api.refused"))
                .content(content(MediaType.APPLICATION_PROBLEM_JSON_VALUE, reference("problem")));
        return new ApiResponses().addApiResponse(status, done).addApiResponse("4XX", refused);
    }

    private static Operation post(Operation operation, Schema<?> input, boolean recordable) {
        Schema<?> body = recordable ? Schemas.extend(input, Schemas.input(MetadataFields.FromLetter.class)) : input;
        return operation
                .addParametersItem(parameter("header", IdempotencyKey.HEADER))
                .requestBody(new RequestBody().content(json(body)));
    }

    private static Operation paged(Operation operation) {
        return operation.addParametersItem(parameter("query", "cursor")).addParametersItem(parameter("query", "limit"));
    }

    private static PathItem byId() {
        return new PathItem().addParametersItem(parameter("path", "id").required(true));
    }

    static Parameter parameter(String in, String name) {
        return new Parameter().in(in).name(name).schema(Schemas.of("string"));
    }

    private static Schema<?> reference(String name) {
        return new Schema<>().$ref(Components.COMPONENTS_SCHEMAS_REF + name);
    }

    static Content binary() {
        return content(
                MediaType.APPLICATION_OCTET_STREAM_VALUE, Schemas.of("string").format("binary"));
    }

    static Content json(Schema<?> schema) {
        return content(MediaType.APPLICATION_JSON_VALUE, schema);
    }

    static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new io.swagger.v3.oas.models.media.MediaType().schema(schema));
    }
}
