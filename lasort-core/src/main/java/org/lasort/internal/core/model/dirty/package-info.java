/** The model of a dirty comparator's answers. Start at {@code PredictorModel}. Not API. */
package org.lasort.internal.core.model.dirty;
