/** Timing sorts with JMH. Not API. */
@NullMarked
package org.lasort.internal.harness.time;

import org.jspecify.annotations.NullMarked;
