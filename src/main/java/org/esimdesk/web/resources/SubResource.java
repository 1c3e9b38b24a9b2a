package org.esimdesk.web.resources;

import java.util.function.Function;

/**
 * More about a record, which is too costly to go in every answer. Its page gets it as {@code subResource}, and the API gives
 * it at {@code /api/v1/RESOURCE/ID/NAME}.
 */
public record SubResource<S, A extends Record>(String name, Class<A> type, Function<RecordContext<S>, A> content) {}
