/** Code that all sorters share, such as ordering by prediction and moving items. Not API. */
package org.lasort.internal.core.support;
