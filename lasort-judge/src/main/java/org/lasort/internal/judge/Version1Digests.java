package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.answers.Answer;

/**
 * Migrates answers of format version 1, which do not say how their rows read. A file beside them,
 * {@code .NAME.rows}, has a digest of each row as it was in the last run.
 */
final class Version1Digests {
  private static final String PREFIX = "v1-";

  private Version1Digests() {}

  /** A row's digest as version 1 made it, from all of its cells. */
  static String of(TextTable.Item item) {
    return PREFIX + item.digest();
  }

  static Path fileBeside(Path answersFile) {
    return answersFile.resolveSibling("." + answersFile.getFileName() + ".rows");
  }

  /** Gives the answers the digests that the file beside them has for their rows. */
  static List<Answer> addTo(List<Answer> answers, Path answersFile) {
    Path file = fileBeside(answersFile);
    Map<String, String> byKeyHash = new HashMap<>();
    try {
      for (String line :
          Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.<String>of()) {
        int space = line.indexOf(' ');
        byKeyHash.put(line.substring(0, Math.max(0, space)), PREFIX + line.substring(space + 1));
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
    Function<String, String> digest =
        key -> byKeyHash.getOrDefault(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString(), "");
    return answers.stream()
        .map(
            answer ->
                answer.withDigests(digest.apply(answer.first()), digest.apply(answer.second())))
        .toList();
  }
}
