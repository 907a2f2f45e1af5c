package org.lasort.internal.report.compare;

import org.lasort.internal.report.page.Value.Tone;

/** How a figure of the new run stands to that of the old, the gravest first. */
enum Outcome {
  WORSE("worse", Tone.BAD),
  BETTER("better", Tone.GOOD),
  /** The means differ by more than the threshold, but noise could have done that. */
  UNCLEAR("unclear", Tone.MIXED),
  /** Single seeds changed, and their changes cancel exactly. */
  SHIFTED("shifted", Tone.MIXED),
  SAME("unchanged", Tone.MUTED);

  private final String word;
  private final Tone tone;

  Outcome(String word, Tone tone) {
    this.word = word;
    this.tone = tone;
  }

  String word() {
    return word;
  }

  Tone tone() {
    return tone;
  }
}
