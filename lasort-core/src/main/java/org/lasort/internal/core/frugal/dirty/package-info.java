/** The frugal sorter for a dirty comparator. Start at {@code FrugalDirtySort}. Not API. */
package org.lasort.internal.core.frugal.dirty;
