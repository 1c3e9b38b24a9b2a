/** Takes input from a form or an API call, carries it out once, and shows a refused form again with nothing lost. */
@NullMarked
package org.esimdesk.web.forms;

import org.jspecify.annotations.NullMarked;
