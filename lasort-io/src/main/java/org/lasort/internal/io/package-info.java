/** Files, CSV output and error messages: what every module that touches a user's files shares. */
@NullMarked
package org.lasort.internal.io;

import org.jspecify.annotations.NullMarked;
