package org.lasort.internal.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * A bad argument, or a file that cannot be used. The message is one line for the user, with the
 * cause and the cure. The command line prints it and exits with code 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(TerminalText.oneLine(message));
  }

  public InputException(String message, Throwable cause) {
    super(TerminalText.oneLine(message), cause);
  }

  public InputException(Path file, String message) {
    this(file + ": " + message);
  }

  /** An error at a place in a file, such as "line 3". */
  public InputException(Path file, String place, String message) {
    this(file + ", " + place + ": " + message);
  }

  /** The error for a name that is not known. It suggests the most similar known name. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    String shown = TerminalText.abbreviate(name);
    String hint =
        known.stream()
            .min(Comparator.comparingInt(candidate -> distance(shown, candidate)))
            .filter(nearest -> distance(shown, nearest) <= Math.max(2, nearest.length() / 3))
            .map(nearest -> "did you mean \"" + nearest + "\"? Known: ")
            .orElse("known: ");
    return new InputException(
        "unknown " + kind + " \"" + shown + "\"; " + hint + String.join(", ", known));
  }

  /** The error for a failed read or write, in words and not in class names. */
  public static InputException cannot(String verb, Path file, IOException cause) {
    return new InputException("cannot " + verb + " " + file + ": " + describe(cause), cause);
  }

  /** Why a read or write failed, with the place if a parser knows it. */
  public static String describe(IOException cause) {
    if (cause instanceof JsonProcessingException parse) {
      JsonLocation at = parse.getLocation();
      // Jackson goes on with advice for programmers, which is cut off here.
      String why =
          String.valueOf(parse.getOriginalMessage())
              .split("\\R| \\(start marker|, from `|: enable `", 2)[0];
      why += why.startsWith("Invalid UTF-8") ? "; save the file as UTF-8" : "";
      return at == null
          ? why
          : why + " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
    } else if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    } else if (cause instanceof FileSystemException system) {
      return String.valueOf(system.getReason());
    }
    return String.valueOf(cause.getMessage());
  }

  /** This error, saying where it was found. An empty place is the command line. */
  public InputException at(String place) {
    return place.isEmpty() ? this : new InputException(place + ": " + getMessage(), this);
  }

  /** The edit distance, whatever the letter case. */
  private static int distance(String first, String second) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
  }
}
