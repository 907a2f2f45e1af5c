package org.lasort.internal.jmh.keys;

import java.math.BigDecimal;
import java.text.Collator;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lasort.internal.report.results.Timing;
import org.openjdk.jmh.infra.Blackhole;

/** The registry of comparators. */
public final class KeyTypes {
  /** The comparator that is timed when the user names none. */
  public static final String DEFAULT = "long";

  private static final String PREFIX =
      "warehouse/europe/electronics/accessories/cables/adapters/usb/item-";
  private static final List<String> REGIONS =
      List.of("Africa", "America", "Asia", "Europe", "Oceania");
  private static final int ORDERS_A_DAY = 16;

  private record Order(String region, LocalDate day, int number) {
    static final Comparator<Order> BY_FIELDS =
        Comparator.comparing(Order::region)
            .thenComparing(Order::day)
            .thenComparingInt(Order::number);
  }

  private KeyTypes() {}

  /** The real comparators, and one setting of the dial as its example. */
  public static List<KeyType> all() {
    return List.of(
        new KeyType(
            DEFAULT,
            "A long key.",
            null,
            () -> (a, b) -> Long.compare(a.key(), b.key()),
            null,
            false,
            10),
        plain(
            "string",
            "Strings with a common prefix of 66 characters.",
            (rank, n) -> PREFIX + (10_000_000_000L + rank),
            (a, b) -> a.value(String.class).compareTo(b.value(String.class))),
        plain(
            "record",
            "A record, by a string, then a date, then a number.",
            KeyTypes::order,
            (a, b) -> Order.BY_FIELDS.compare(a.value(Order.class), b.value(Order.class))),
        plain(
            "big-decimal",
            "BigDecimals of about 30 digits, in different scales.",
            KeyTypes::decimal,
            (a, b) -> a.value(BigDecimal.class).compareTo(b.value(BigDecimal.class))),
        new KeyType(
            "collator",
            "Words under a Collator.",
            Words::word,
            KeyTypes::collating,
            null,
            true,
            300),
        new KeyType(
            "collator-ascii",
            "A Collator, with character order as the prediction instead of the workload's.",
            Words::word,
            KeyTypes::collating,
            (a, b) -> Words.of(a).compareTo(Words.of(b)),
            true,
            300),
        dial(1000));
  }

  public static Optional<KeyType> find(String id) {
    if (id.matches(Timing.SYNTHETIC_COST_PREFIX + "(0|[1-9][0-9]{0,5})")) {
      return Optional.of(
          dial(Integer.parseInt(id.substring(Timing.SYNTHETIC_COST_PREFIX.length()))));
    }
    return all().stream().filter(keys -> keys.id().equals(id)).findFirst();
  }

  private static KeyType plain(
      String id, String description, KeyType.Values values, Comparator<Item> clean) {
    return new KeyType(id, description, values, () -> clean, null, false, 40);
  }

  private static KeyType dial(int work) {
    Comparator<Item> clean =
        (a, b) -> {
          Blackhole.consumeCPU(work);
          return Long.compare(a.key(), b.key());
        };
    return new KeyType(
        Timing.SYNTHETIC_COST_PREFIX + work,
        "The dial: a long key after N steps of work, each 1 to 2 ns. Any N below a million.",
        null,
        () -> clean,
        null,
        false,
        10 + 1.5 * work);
  }

  private static Order order(int rank, int n) {
    String region = REGIONS.get((int) ((long) rank * REGIONS.size() / n));
    return new Order(region, LocalDate.ofEpochDay(rank / ORDERS_A_DAY), rank % ORDERS_A_DAY);
  }

  private static BigDecimal decimal(int rank, int n) {
    return new BigDecimal((1_000_000_000L + rank) + "." + "3".repeat(18 + rank % 5));
  }

  private static Comparator<Item> collating() {
    Collator collator = Words.collator();
    return (a, b) -> collator.compare(Words.of(a), Words.of(b));
  }
}
