package org.esimdesk.web.resources;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the OpenAPI document the body, or for a GET the query, of an API route that reads its own input. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface ApiInput {
    Class<? extends Record> value();

    /** Whether any field may be left out. */
    boolean partial() default false;
}
