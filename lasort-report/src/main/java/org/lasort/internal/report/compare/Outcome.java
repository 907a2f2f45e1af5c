package org.lasort.internal.report.compare;

import org.lasort.internal.report.page.TableCell.Tone;

/** How a figure of the new run compares with that of the old run, the most severe first. */
enum Outcome {
  WORSE("worse", Tone.BAD),
  BETTER("better", Tone.GOOD),
  /** The figure moved by more than the threshold, but noise could have caused that. */
  UNCLEAR("unclear", Tone.MIXED),
  /** The counts of single seeds changed, and their changes cancel exactly. */
  SHIFTED("shifted", Tone.MIXED),
  SAME("unchanged", Tone.MUTED);

  private final String label;
  private final Tone tone;

  Outcome(String label, Tone tone) {
    this.label = label;
    this.tone = tone;
  }

  /** Returns the outcome of a proven change. Every figure is a cost, so a rise is worse. */
  static Outcome ofRise(boolean rose) {
    return rose ? WORSE : BETTER;
  }

  String label() {
    return label;
  }

  Tone tone() {
    return tone;
  }
}
