/**
 * Workloads: the inputs on which the harness runs its sorters. A plug-in implements {@link
 * org.lasort.generators.Workload}.
 */
@NullMarked
package org.lasort.generators;

import org.jspecify.annotations.NullMarked;
