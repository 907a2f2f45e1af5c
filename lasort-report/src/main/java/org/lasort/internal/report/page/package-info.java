/** A page of cards, tables and charts, and its HTML. Not API. */
@NullMarked
package org.lasort.internal.report.page;

import org.jspecify.annotations.NullMarked;
