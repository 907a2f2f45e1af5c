package org.lasort.internal.jmh.judge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has a program answer a table's questions: several copies at once, each restarted if it fails. */
public final class ProgramJudge implements AutoCloseable {
  /** The pauses before a question is tried again, by a new copy. */
  private static final List<Duration> PAUSES =
      List.of(Duration.ofMillis(250), Duration.ofSeconds(1), Duration.ofSeconds(3));

  /** How long the copies get to end by themselves. */
  private static final Duration FAREWELL = Duration.ofSeconds(1);

  /** ASCII, which a judge reads alike in any locale. */
  private static final JsonFactory JSON =
      new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  /** The options of {@code lasort sort} that bear on it. */
  public record Settings(String command, int jobs, Duration timeout, long budget) {}

  /** Stops a ranking without being a failure. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Settings settings;
  private final JudgedTable table;
  private final AnswerStore store;
  private final Consumer<String> warnings;
  private final ProcessGroups groups = new ProcessGroups();
  private final ExecutorService workers = Executors.newCachedThreadPool(JudgeProcess::daemon);
  private final Queue<JudgeProcess> idle = new ConcurrentLinkedQueue<>();
  private final CountDownLatch failed = new CountDownLatch(1);
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
  private final AtomicLong budget;

  public ProgramJudge(
      Settings settings, JudgedTable table, AnswerStore store, Consumer<String> warnings) {
    this.settings = settings;
    this.table = table;
    this.store = store;
    this.warnings = warnings;
    budget = new AtomicLong(settings.budget);
  }

  /**
   * Asks until the ranking is done or the budget is spent, and waits for the questions in flight.
   *
   * @param progress is run every so often meanwhile
   * @throws JudgeFailure if the judge has failed too often
   */
  public void run(Duration interval, Runnable progress) throws InterruptedException {
    Future<?> ended =
        table
            .list()
            .sortAsync(
                (first, second) ->
                    CompletableFuture.supplyAsync(
                        () -> judge(new JudgedTable.Shown(first, second)), workers),
                settings.jobs);
    while (true) {
      try {
        ended.get(interval.toMillis(), TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        progress.run();
      } catch (ExecutionException e) {
        RuntimeException fault = failure.get();
        if (fault != null && !table.ranking().isDone()) {
          throw fault;
        } else if (fault == null && !(e.getCause() instanceof Stopped)) {
          if (e.getCause() instanceof OutOfMemoryError memory) {
            throw memory;
          }
          throw new IllegalStateException(e);
        }
        return;
      }
    }
  }

  private int judge(JudgedTable.Shown pair) {
    try {
      for (JudgedTable.Shown shown : table.lacking(pair)) {
        table.add(shown, askWithRetries(json(shown)), store);
      }
      return table.verdict(pair);
    } catch (JudgeFailure | UncheckedIOException e) {
      failure.compareAndSet(null, e);
      failed.countDown();
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    }
  }

  /** Every try counts against the budget, since it may have been paid for. */
  private int askWithRetries(byte[] question) throws InterruptedException {
    for (int attempt = 0; ; attempt++) {
      if (failed.getCount() == 0 || budget.getAndDecrement() <= 0) {
        throw new Stopped();
      }
      try {
        JudgeProcess process =
            attempt == 0 ? idleProcess() : new JudgeProcess(settings.command, groups);
        int sign = process.ask(question, settings.timeout);
        idle.add(process);
        return sign;
      } catch (JudgeFailure e) {
        if (attempt == PAUSES.size() || budget.get() <= 0) {
          throw new JudgeFailure(
              "the judge failed "
                  + (attempt == 0
                      ? "on the budget's last question"
                      : (attempt + 1) + " times on one question")
                  + ": "
                  + e.getMessage());
        }
        if (failed.getCount() > 0) {
          warnings.accept("restarting the judge: " + e.getMessage());
        }
        if (failed.await(PAUSES.get(attempt).toMillis(), TimeUnit.MILLISECONDS)) {
          throw new Stopped();
        }
      }
    }
  }

  private JudgeProcess idleProcess() throws InterruptedException {
    JudgeProcess process = idle.poll();
    if (process != null && process.hasRetired()) {
      process.dismiss();
      process.end(System.nanoTime());
      process = null;
    }
    return process == null ? new JudgeProcess(settings.command, groups) : process;
  }

  private byte[] json(JudgedTable.Shown pair) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      json.writeStartObject();
      write(json, "first", pair.first());
      write(json, "second", pair.second());
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new IllegalStateException("Any text can be written as JSON", e);
    }
    return line.toByteArray();
  }

  private void write(JsonGenerator json, String name, int row) throws IOException {
    List<String> columns = table.table().columns();
    json.writeObjectFieldStart(name);
    for (int column = 0; column < columns.size(); column++) {
      json.writeStringField(
          columns.get(column), table.table().items().get(row).cells().get(column));
    }
    json.writeEndObject();
  }

  /** Ends all copies at once, from any thread. */
  public void abort() {
    failed.countDown();
    groups.close();
  }

  @Override
  public void close() {
    try {
      idle.forEach(JudgeProcess::dismiss);
      long deadline = System.nanoTime() + FAREWELL.toNanos();
      for (JudgeProcess process : idle) {
        process.end(deadline);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      abort();
      workers.shutdownNow();
    }
  }
}
