package org.lasort.internal.jmh.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Checks the API and the command line against the listing in {@code src/test/resources/api.txt}.
 */
class PublicSurfaceTest {
  /** Matches what a user's class must implement, or a user's command must give. */
  private static final Pattern OBLIGATION = Pattern.compile(": (required|\\w+ abstract) ");

  private static final Set<String> LISTED = new TreeSet<>();
  private static final Set<String> PRESENT = new TreeSet<>();

  @BeforeAll
  static void read() throws IOException {
    LISTED.addAll(Files.readAllLines(Path.of("src/test/resources/api.txt")));
    PRESENT.addAll(PublicSurface.library());
    PRESENT.addAll(PublicSurface.commandLine());
  }

  @Test
  void nothingListedIsGone() {
    assertNone(
        LISTED.stream().filter(line -> !PRESENT.contains(line)),
        "Users rely on these, and they are gone or changed");
  }

  @Test
  void everythingPublicIsListed() {
    assertNone(
        unlisted(), "If these are to be public for good, add them to src/test/resources/api.txt");
  }

  @Test
  void noTypeGainsAnAbstractMethodAndNoCommandARequiredArgument() {
    assertNone(
        unlisted().filter(line -> OBLIGATION.matcher(line).find() && isOwnerListed(line)),
        "These break the classes and commands that users have written");
  }

  private static Stream<String> unlisted() {
    return PRESENT.stream().filter(line -> !LISTED.contains(line));
  }

  private static boolean isOwnerListed(String line) {
    String owner = line.substring(0, line.indexOf(": ") + 2);
    return LISTED.stream().anyMatch(other -> other.startsWith(owner));
  }

  private static void assertNone(Stream<String> lines, String complaint) {
    List<String> found = lines.toList();
    assertThat(found).withFailMessage("%s:%n%s", complaint, String.join("\n", found)).isEmpty();
  }
}
