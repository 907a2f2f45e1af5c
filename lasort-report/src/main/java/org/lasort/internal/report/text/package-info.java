/** Formats numbers as text, the same in every locale. Not API. */
@NullMarked
package org.lasort.internal.report.text;

import org.jspecify.annotations.NullMarked;
