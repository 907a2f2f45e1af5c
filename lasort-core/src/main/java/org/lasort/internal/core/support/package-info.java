/**
 * What all sorters share: the predicted order, moving items, equal groups and a ranked list. Not
 * API.
 */
package org.lasort.internal.core.support;
