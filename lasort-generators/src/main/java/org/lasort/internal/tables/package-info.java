/**
 * Users' own tables as workloads.
 *
 * <p>Bytes become text ({@code TextDecoder}), lines ({@code Lines}) and rows of cells ({@code
 * Rows}). {@code LayoutDetector} finds the table in a file's first lines, {@code TableFile} walks
 * its rows, {@code SeriesReader} collects their numbers, and {@code Table} joins truth and
 * predictions. Each step refuses what it could read in two ways.
 */
@NullMarked
package org.lasort.internal.tables;

import org.jspecify.annotations.NullMarked;
