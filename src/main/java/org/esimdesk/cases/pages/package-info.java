/** The pages and routes of cases beyond those of any resource: the report form, the home page's rows, and the audit trail. */
@NullMarked
package org.esimdesk.cases.pages;

import org.jspecify.annotations.NullMarked;
