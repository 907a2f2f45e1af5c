/** How far to trust each of several predictions, and how to combine them. Not API. */
package org.lasort.internal.core.model.multi;
