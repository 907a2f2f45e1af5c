/**
 * File formats. Each splits a file into rows of text with the help of a library, and knows nothing
 * of which rows form the table.
 */
@NullMarked
package org.lasort.internal.io.format;

import org.jspecify.annotations.NullMarked;
