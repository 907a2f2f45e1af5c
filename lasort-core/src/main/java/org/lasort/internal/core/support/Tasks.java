package org.lasort.internal.core.support;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How independent pieces of work are run. Callers divide their work by its size alone, so the
 * pieces are the same on any number of cores.
 */
public enum Tasks {
  /** One after another, on the caller's thread. */
  SEQUENTIAL,

  /** On the caller's fork/join pool, or else on the common pool. */
  PARALLEL;

  /**
   * Runs the tasks {@code 0..count-1}. If one throws, the same exception is rethrown once all tasks
   * have stopped.
   */
  public void run(int count, IntConsumer task) {
    run(count, () -> task, IntConsumer::accept);
  }

  /** As {@link #run(int, IntConsumer)}, with scratch space that each thread creates once. */
  public <S> void run(int count, Supplier<S> newScratch, ObjIntConsumer<S> task) {
    if (this == PARALLEL && count > 1) {
      runInParallel(count, newScratch, task);
      return;
    }
    S scratch = newScratch.get();
    for (int i = 0; i < count; i++) {
      task.accept(scratch, i);
    }
  }

  private static <S> void runInParallel(int count, Supplier<S> newScratch, ObjIntConsumer<S> task) {
    AtomicInteger next = new AtomicInteger();
    // Fork/join itself would throw a copy of the exception, while other tasks are still running.
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    // Threads take one task at a time, as the stream's own splitting would share the work unevenly.
    IntConsumer worker =
        unused -> {
          if (next.get() >= count) {
            return;
          }
          try {
            S scratch = newScratch.get();
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(scratch, i);
            }
          } catch (Throwable thrown) {
            next.set(count);
            failure.compareAndSet(null, thrown);
          }
        };
    IntStream.range(0, count).parallel().forEach(worker);
    Throwable first = failure.get();
    if (first != null) {
      Tasks.<RuntimeException>rethrow(first);
    }
  }

  @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from comparators.
  private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
