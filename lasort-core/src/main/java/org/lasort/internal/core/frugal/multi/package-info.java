/** The sorter for few comparisons with several predictions. Not API. */
package org.lasort.internal.core.frugal.multi;
