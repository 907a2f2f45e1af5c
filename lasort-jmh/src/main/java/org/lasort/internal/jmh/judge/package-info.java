/** Ranks a user's rows with a program or a person as the judge, and keeps the answers. Not API. */
@NullMarked
package org.lasort.internal.jmh.judge;

import org.jspecify.annotations.NullMarked;
