/** Helpers that the other packages of the report share. Not API. */
@NullMarked
package org.lasort.internal.report.support;

import org.jspecify.annotations.NullMarked;
