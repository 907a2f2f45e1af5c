/** How far an item's hidden value lies from its predicted place. Not API. */
package org.lasort.internal.core.model.values;
