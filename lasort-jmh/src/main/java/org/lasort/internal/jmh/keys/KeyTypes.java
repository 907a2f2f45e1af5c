package org.lasort.internal.jmh.keys;

import java.math.BigDecimal;
import java.text.Collator;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.lasort.internal.io.InputException;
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
  private static final int ORDERS_PER_DAY = 16;

  // Rough times of one comparison. They decide how work is split into shards.
  private static final double LONG_NS = 10;
  private static final double VALUE_NS = 40;
  private static final double COLLATOR_NS = 300;
  private static final double WORK_STEP_NS = 1.5;

  private record Order(String region, LocalDate day, int number) {
    static final Comparator<Order> BY_FIELDS =
        Comparator.comparing(Order::region)
            .thenComparing(Order::day)
            .thenComparingInt(Order::number);
  }

  private KeyTypes() {}

  /** The real comparators, and one example of a synthetic comparator cost. */
  public static List<KeyType> all() {
    return List.of(
        new KeyType(
            DEFAULT,
            "A long key.",
            null,
            () -> (a, b) -> Long.compare(a.key(), b.key()),
            null,
            false,
            LONG_NS),
        ofValues(
            "string",
            "Strings with a common prefix of 66 characters.",
            // The offset gives every number the same length, so text order is numeric order.
            (rank, n) -> PREFIX + (10_000_000_000L + rank),
            (a, b) -> a.value(String.class).compareTo(b.value(String.class))),
        ofValues(
            "record",
            "A record, by a string, then a date, then a number.",
            KeyTypes::order,
            (a, b) -> Order.BY_FIELDS.compare(a.value(Order.class), b.value(Order.class))),
        ofValues(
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
            COLLATOR_NS),
        new KeyType(
            "collator-ascii",
            "A Collator, with character order as the prediction instead of the workload's.",
            Words::word,
            KeyTypes::collating,
            (a, b) -> Words.of(a).compareTo(Words.of(b)),
            true,
            COLLATOR_NS),
        syntheticCost(1000));
  }

  public static KeyType byId(String id) {
    if (id.matches(Timing.SYNTHETIC_COST_PREFIX + "(0|[1-9][0-9]{0,5})")) {
      return syntheticCost(Integer.parseInt(id.substring(Timing.SYNTHETIC_COST_PREFIX.length())));
    }
    List<String> ids = all().stream().map(KeyType::id).toList();
    if (!ids.contains(id)) {
      throw InputException.unknown("comparator", id, ids);
    }
    return all().get(ids.indexOf(id));
  }

  private static KeyType ofValues(
      String id, String description, KeyType.Values values, Comparator<Item> clean) {
    return new KeyType(id, description, values, () -> clean, null, false, VALUE_NS);
  }

  private static KeyType syntheticCost(int work) {
    Comparator<Item> clean =
        (a, b) -> {
          Blackhole.consumeCPU(work);
          return Long.compare(a.key(), b.key());
        };
    return new KeyType(
        Timing.SYNTHETIC_COST_PREFIX + work,
        "A synthetic cost: a long key after N steps of work, each 1 to 2 ns. Any N below a million.",
        null,
        () -> clean,
        null,
        false,
        LONG_NS + WORK_STEP_NS * work);
  }

  private static Order order(int rank, int n) {
    String region = REGIONS.get((int) ((long) rank * REGIONS.size() / n));
    return new Order(region, LocalDate.ofEpochDay(rank / ORDERS_PER_DAY), rank % ORDERS_PER_DAY);
  }

  /** A number with 10 digits before the point and 18 to 22 after it, so that the scales differ. */
  private static BigDecimal decimal(int rank, int n) {
    return new BigDecimal((1_000_000_000L + rank) + "." + "3".repeat(18 + rank % 5));
  }

  private static Comparator<Item> collating() {
    Collator collator = Words.collator();
    return (a, b) -> collator.compare(Words.of(a), Words.of(b));
  }
}
