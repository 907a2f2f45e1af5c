/** Baselines for {@link org.lasort.Ranking}, which find the top k in rounds. Not API. */
@NullMarked
package org.lasort.internal.baselines.rounds;

import org.jspecify.annotations.NullMarked;
