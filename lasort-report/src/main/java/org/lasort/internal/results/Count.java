package org.lasort.internal.results;

/** A row of {@code counts.csv}: the comparisons of one checked sort, in all. */
public record Count(
    Cell cell, String algorithm, int rep, long clean, long dirty, InstanceFacts instance) {}
