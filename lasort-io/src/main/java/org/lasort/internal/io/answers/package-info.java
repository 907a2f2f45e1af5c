/** The answers file: its format, how it is read, and how answers are added to it safely. */
@NullMarked
package org.lasort.internal.io.answers;

import org.jspecify.annotations.NullMarked;
