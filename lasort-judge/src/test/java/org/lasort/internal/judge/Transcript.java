package org.lasort.internal.judge;

/** All that a run has said. */
final class Transcript implements SortListener {
  private final StringBuffer text = new StringBuffer();

  @Override
  public void say(String line) {
    text.append(line + "\n");
  }

  @Override
  public void progress(long asked, long left) {}

  @Override
  public void endProgress() {}

  @Override
  public String toString() {
    return text.toString();
  }
}
