package org.lasort.internal.jmh.judge;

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
import org.lasort.internal.generators.tables.TextTable;
import org.lasort.internal.io.AtomicFile;
import org.lasort.internal.io.InputException;

/**
 * A file beside the answers with a digest of each row's text, by which a later run notices that a
 * row has changed since it was judged. Without it, only that warning is lost.
 */
public final class RowDigests {
  private final Path file;

  /** By a digest of the key, which unlike a key is one word. */
  private final Map<String, String> digests = new TreeMap<>();

  public RowDigests(Path answers) {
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
  public List<String> changed(TextTable table, List<AnswerStore.Vote> votes) {
    Set<String> judged =
        votes.stream()
            .flatMap(vote -> Stream.of(vote.first(), vote.second()))
            .collect(Collectors.toSet());
    return table.items().stream()
        .filter(
            item ->
                judged.contains(item.key())
                    && !item.digest().equals(digests.getOrDefault(word(item), item.digest())))
        .map(TextTable.Item::key)
        .toList();
  }

  /** Records the present text. Rows that are gone keep theirs, as they may come back. */
  public void update(TextTable table) {
    table.items().forEach(item -> digests.put(word(item), item.digest()));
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

  private static String word(TextTable.Item item) {
    return UUID.nameUUIDFromBytes(item.key().getBytes(UTF_8)).toString();
  }
}
