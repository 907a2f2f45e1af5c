package org.lasort.internal.judge;

/** A judge that gave no answer. The message is one line for the user. */
public final class JudgeFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  JudgeFailure(String message) {
    super(message);
  }
}
