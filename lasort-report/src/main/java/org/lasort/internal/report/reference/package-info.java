/** Outside numbers to lay over ours. Not API. */
@NullMarked
package org.lasort.internal.report.reference;

import org.jspecify.annotations.NullMarked;
