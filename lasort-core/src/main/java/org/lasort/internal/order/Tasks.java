package org.lasort.internal.order;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How independent pieces of work are run. Callers cut their work by its size alone, so the pieces
 * are the same on any number of cores.
 */
public enum Tasks {
  /** One after another, on the caller's thread. */
  SEQUENTIAL {
    @Override
    public void run(int count, IntConsumer task) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  },

  /** On the caller's fork/join pool, or else on the common pool. */
  PARALLEL {
    @Override
    public void run(int count, IntConsumer task) {
      if (count <= 1) {
        SEQUENTIAL.run(count, task);
        return;
      }
      AtomicInteger next = new AtomicInteger();
      // Left to itself, fork/join throws a copy of the exception, while other tasks still run.
      AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
      // Threads draw tasks one at a time, as a stream's own few splits share the work unevenly.
      IntConsumer worker =
          unused -> {
            try {
              while (failure.get() == null && next.get() < count) {
                int drawn = next.getAndIncrement();
                if (drawn < count) {
                  task.accept(drawn);
                }
              }
            } catch (Throwable thrown) {
              failure.compareAndSet(null, thrown);
            }
          };
      IntStream.range(0, count).parallel().forEach(worker);
      Throwable first = failure.get();
      if (first != null) {
        Tasks.<RuntimeException>rethrow(first);
      }
    }
  };

  /**
   * Runs the tasks {@code 0..count-1}. If one throws, that very exception is thrown, and by then no
   * task is running.
   */
  public abstract void run(int count, IntConsumer task);

  @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from comparators.
  private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
