package org.lasort.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;

/**
 * A part of the contract suite. A module's test class lists its sorters, and implements the parts
 * that apply to them.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public interface Contract {
  Stream<SorterUnderTest> sorters();

  /** {@code -Dlasort.only=a,b} narrows the suite to some ids. */
  default Stream<SorterUnderTest> chosen() {
    return only(System.getProperty("lasort.only"));
  }

  /**
   * An id may belong to another module, so it counts as mistyped only if the manual lacks it too.
   */
  default Stream<SorterUnderTest> only(String ids) {
    if (ids == null) {
      return sorters();
    }
    List<String> chosen = List.of(ids.split(",", -1));
    for (String id : chosen) {
      boolean known = sorters().anyMatch(each -> each.id().equals(id)) || isInTheManual(id);
      assertThat(known).withFailMessage("lasort.only: no sorter has the id '%s'", id).isTrue();
    }
    return sorters().filter(each -> chosen.contains(each.id()));
  }

  private static boolean isInTheManual(String id) {
    try {
      String page = Files.readString(Path.of("..", "docs", "algorithms.md"));
      return page.substring(0, page.indexOf("## Error measures")).contains("\n| `" + id + "`");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
