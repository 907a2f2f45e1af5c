/** Rivals of {@link org.lasort.Ranking}: ways to find the first k places in rounds. Not API. */
@NullMarked
package org.lasort.internal.baselines.rounds;

import org.jspecify.annotations.NullMarked;
