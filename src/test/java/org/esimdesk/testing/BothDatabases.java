package org.esimdesk.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Runs on H2, and again on PostgreSQL. Such a class must not keep a portal in a static final field. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag(BothDatabases.TAG)
public @interface BothDatabases {
    String TAG = "both-databases";
}
