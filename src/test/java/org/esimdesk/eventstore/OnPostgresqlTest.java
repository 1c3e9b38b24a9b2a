package org.esimdesk.eventstore;

import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Portal;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Runs the store, access and workflow tests once more, on PostgreSQL. */
@Suite
@SelectPackages("org.esimdesk")
@IncludeTags(BothDatabases.TAG)
class OnPostgresqlTest {
    private static boolean before;

    @BeforeSuite
    static void choosePostgres() {
        before = Portal.onPostgres();
        Portal.choosePostgres(true);
    }

    @AfterSuite
    static void chooseAsBefore() {
        Portal.choosePostgres(before);
    }
}
