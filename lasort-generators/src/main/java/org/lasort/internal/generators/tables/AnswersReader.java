package org.lasort.internal.generators.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lasort.internal.io.InputException;

/** Matches the rows of an {@link AnswersFile} with the items of a table. */
final class AnswersReader {
  private final Path file;
  private final LoadedTable table;

  /** For each item of the file, its number among those that are sorted, or -1. */
  private final int[] numbers;

  private final Votes votes = new Votes();
  private final List<String> notes = new ArrayList<>();
  private int unused;

  /** Reads the answers on the {@code sorted} items. */
  AnswersReader(Path file, LoadedTable table, int[] sorted) {
    this.file = file;
    this.table = table;
    numbers = new int[table.series().get(0).size()];
    Arrays.fill(numbers, -1);
    for (int number = 0; number < sorted.length; number++) {
      numbers[sorted[number]] = number;
    }
    notes.addAll(AnswersFile.read(file, table.groupColumn(), this::add).notes());
    if (votes.size() == 0) {
      throw new InputException(file, "no answer is about two items with a true value: add some");
    }
    votes.sort();
    notes.add(
        Names.count(votes.size(), "answer")
            + " used"
            + (unused == 0
                ? ""
                : "; "
                    + Names.count(unused, "other")
                    + " left out for an item with no true value"));
  }

  private void add(AnswersFile.Entry answer) {
    int first = itemOf(answer, answer.first());
    int second = itemOf(answer, answer.second());
    if (first == second) {
      throw new InputException(
          file,
          answer.place().get(),
          Names.quote(answer.first()) + " is compared with itself: remove the row");
    }
    if (numbers[first] < 0 || numbers[second] < 0) {
      unused++;
    } else {
      votes.add(numbers[first], numbers[second], answer.sign());
    }
  }

  private int itemOf(AnswersFile.Entry answer, String key) {
    ItemIndex items = table.items();
    int item = find(answer.group(), key);
    // What keeps a spreadsheet from running a key as a formula is no part of it.
    item = item < 0 && key.startsWith("'") ? find(answer.group(), key.substring(1)) : item;
    if (item >= 0) {
      return item;
    }
    String group = Names.quote(answer.group());
    String absent =
        !items.isGrouped()
            ? "key " + Names.quote(key)
            : items.hasGroup(answer.group())
                ? "key " + Names.quote(key) + " in the group " + group
                : "group " + group;
    throw new InputException(
        file,
        answer.place().get(),
        "the table has no " + absent + ": correct it, or remove the row");
  }

  private int find(String group, String key) {
    return table
        .items()
        .keys()
        .find(table.items().isGrouped() ? List.of(group, key) : List.of(key));
  }

  Votes votes() {
    return votes;
  }

  List<String> notes() {
    return notes;
  }
}
