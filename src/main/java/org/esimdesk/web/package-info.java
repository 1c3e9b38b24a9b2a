/** What the pages and API routes of all modules are made from: layout, forms, resources, search, PDFs and exports. */
@NullMarked
package org.esimdesk.web;

import org.jspecify.annotations.NullMarked;
