/** The first k places, by questions that are handed out and answered in any order. Not API. */
package org.lasort.internal.core.ranking;
