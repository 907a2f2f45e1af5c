/**
 * The model of a page, with its cards, tables and charts, and its rendering as HTML or text. Not
 * API.
 */
@NullMarked
package org.lasort.internal.report.page;

import org.jspecify.annotations.NullMarked;
