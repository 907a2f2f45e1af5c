package org.lasort.internal.judge;

/** What to do with the answers that a file already holds. */
public enum OldAnswers {
  /** Go on from them, and refuse to if another judge gave them. */
  RESUME,
  /** Go on from them, whoever gave them. */
  REUSE,
  /** Move them to a backup file, and start again. */
  FRESH
}
