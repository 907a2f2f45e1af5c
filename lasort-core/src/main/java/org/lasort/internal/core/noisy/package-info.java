/**
 * Ranking with a judge that errs. Start at {@link org.lasort.internal.core.noisy.NoisyQuestioner}.
 * The constants in this package were tuned on simulated judges and on recorded answers.
 */
package org.lasort.internal.core.noisy;
