package org.lasort.internal.results;

/**
 * What the registry says of a workload.
 *
 * @param id the name in the result files
 * @param description one sentence; it may quote a user's file and column names
 * @param levelMeaning a few words for an axis
 * @param ownData whether it is a user's table
 */
public record WorkloadInfo(String id, String description, String levelMeaning, boolean ownData) {}
