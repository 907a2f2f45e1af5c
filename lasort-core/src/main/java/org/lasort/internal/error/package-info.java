/** The measures behind {@link org.lasort.PredictionError}. Not API. */
@NullMarked
package org.lasort.internal.error;

import org.jspecify.annotations.NullMarked;
