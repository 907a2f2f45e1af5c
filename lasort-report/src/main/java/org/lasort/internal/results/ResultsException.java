package org.lasort.internal.results;

/**
 * A file that cannot be used. The message is one line for the user, with the cause and the cure.
 */
public final class ResultsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ResultsException(String message) {
    super(message);
  }

  public ResultsException(String message, Throwable cause) {
    super(message, cause);
  }
}
