/** The paper's sorters for predicted positions. Not API. */
@NullMarked
package org.lasort.internal.positional;

import org.jspecify.annotations.NullMarked;
