package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.answers.Answer;

/**
 * A file beside the answers with a digest of each row's text, by which a later run notices that a
 * row has changed since it was judged. Without it, only that warning is lost.
 */
final class RowDigests {
  private final Path file;

  /** Indexed by a hash of the key, because a key may have blanks and line breaks. */
  private final Map<String, String> digests = new TreeMap<>();

  RowDigests(Path answers) {
    file = answers.resolveSibling("." + answers.getFileName() + ".rows");
    try {
      for (String line :
          Files.exists(file)
              ? Files.readAllLines(file, StandardCharsets.ISO_8859_1)
              : List.<String>of()) {
        int space = line.indexOf(' ');
        digests.put(line.substring(0, Math.max(0, space)), line.substring(space + 1));
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** The keys of the rows that have answers, and another text than before. */
  List<String> changed(TextTable table, List<Answer> answers) {
    Set<String> judged =
        answers.stream()
            .flatMap(answer -> Stream.of(answer.first(), answer.second()))
            .collect(Collectors.toSet());
    return table.items().stream()
        .filter(
            item ->
                judged.contains(item.key())
                    && !item.digest().equals(digests.getOrDefault(keyHash(item), item.digest())))
        .map(TextTable.Item::key)
        .toList();
  }

  /** Records the present text. Rows that are gone keep theirs, as they may come back. */
  void update(TextTable table) {
    table.items().forEach(item -> digests.put(keyHash(item), item.digest()));
    try {
      AtomicFile.write(
          file,
          digests.entrySet().stream()
              .map(entry -> entry.getKey() + " " + entry.getValue() + "\n")
              .collect(Collectors.joining()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String keyHash(TextTable.Item item) {
    return UUID.nameUUIDFromBytes(item.key().getBytes(UTF_8)).toString();
  }
}
