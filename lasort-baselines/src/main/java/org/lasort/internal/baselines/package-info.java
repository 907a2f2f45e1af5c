/** Sorters to compare against, and the adapters that give them predictions. Not API. */
@NullMarked
package org.lasort.internal.baselines;

import org.jspecify.annotations.NullMarked;
