/**
 * Users' own tables as workloads. {@code SeriesReader} collects the values of a table that
 * lasort-io has found, {@code LoadedTable} joins truth and predictions, and {@code TableWorkload}
 * makes instances of them.
 */
package org.lasort.internal.generators.tables;
