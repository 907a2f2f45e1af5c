/** Finds the top k by questions in rounds. Start at {@code Questioner}. Not API. */
package org.lasort.internal.core.ranking;
