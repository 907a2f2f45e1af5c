/** Statistical models of where an item will be inserted. They make no comparisons. Not API. */
package org.lasort.internal.core.model;
