package org.lasort.internal.judge;

/** Hears what a {@link SortJob} has to tell the user. Any thread may call it. */
public interface SortListener {
  /** A line that stays on the screen. */
  void say(String line);

  /** How many questions this run has asked, and about how many are left. */
  void progress(long asked, long left);

  /** The questions have ended, and the rows are about to be written. */
  void endProgress();
}
