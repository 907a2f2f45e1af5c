/** Reads the JSON that JMH writes, for any benchmark. Not API. */
@NullMarked
package org.lasort.internal.report.jmh;

import org.jspecify.annotations.NullMarked;
