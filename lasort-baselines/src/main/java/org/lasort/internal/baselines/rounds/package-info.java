/** Baselines for the rankings of the library, which ask their questions in rounds. Not API. */
@NullMarked
package org.lasort.internal.baselines.rounds;

import org.jspecify.annotations.NullMarked;
