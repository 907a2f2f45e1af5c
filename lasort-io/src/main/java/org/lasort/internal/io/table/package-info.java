/**
 * Finds the table in a file: its format, its header and its columns. Start at {@link
 * org.lasort.internal.io.table.TableReader}.
 */
@NullMarked
package org.lasort.internal.io.table;

import org.jspecify.annotations.NullMarked;
