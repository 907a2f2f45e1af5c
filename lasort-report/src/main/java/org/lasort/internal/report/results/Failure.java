package org.lasort.internal.report.results;

/** A row of {@code failures.csv}: a sort that threw or gave a wrong order. */
public record Failure(Cell cell, String algorithm, int rep, long seed, String message) {
  /** How the message starts if the sort was of one group of a table. */
  public static final String IN_GROUP = "in the group ";

  /** The start of the message for a sort of this group. */
  public static String inGroup(String name) {
    return IN_GROUP + name + ", ";
  }
}
