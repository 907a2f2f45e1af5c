/** The dashboard's sections, each built from the analysis. Not API. */
@NullMarked
package org.lasort.internal.report.section;

import org.jspecify.annotations.NullMarked;
