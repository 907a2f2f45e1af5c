/** The simulated judge that errs. Not API. */
@NullMarked
package org.lasort.internal.generators.judges;

import org.jspecify.annotations.NullMarked;
