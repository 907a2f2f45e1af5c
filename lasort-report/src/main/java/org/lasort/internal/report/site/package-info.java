/** Publishes runs to a static site that charts their main figures over time. Not API. */
@NullMarked
package org.lasort.internal.report.site;

import org.jspecify.annotations.NullMarked;
