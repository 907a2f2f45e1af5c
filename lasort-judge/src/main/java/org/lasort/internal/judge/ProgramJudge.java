package org.lasort.internal.judge;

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
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.answers.AnswerStore;

/** Has a program answer a table's questions: several copies at once, each restarted if it fails. */
final class ProgramJudge implements AutoCloseable {
  /** The pauses before a question is tried again, by a new copy. */
  private static final List<Duration> RETRY_PAUSES =
      List.of(Duration.ofMillis(250), Duration.ofSeconds(1), Duration.ofSeconds(3));

  /** How long the copies get to end by themselves. */
  private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(1);

  /** ASCII, which a judge reads alike in any locale. */
  private static final JsonFactory JSON =
      new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(500);

  /** Stops a ranking without being a failure. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final String command;
  private final SortOptions options;
  private final JudgedTable table;
  private final AnswerStore store;
  private final SortListener listener;
  private final ProcessGroups groups = new ProcessGroups();
  private final ExecutorService workers = Executors.newCachedThreadPool(JudgeProcess::daemon);
  private final Queue<JudgeProcess> idle = new ConcurrentLinkedQueue<>();
  private final CountDownLatch failed = new CountDownLatch(1);
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
  private final AtomicLong budget;

  ProgramJudge(
      String command,
      SortOptions options,
      JudgedTable table,
      AnswerStore store,
      SortListener listener) {
    this.command = command;
    this.options = options;
    this.table = table;
    this.store = store;
    this.listener = listener;
    budget = new AtomicLong(options.budget());
  }

  /**
   * Asks until the ranking is done or the budget is spent, and waits for the questions in flight.
   *
   * @throws JudgeFailure if the judge has failed too often
   */
  void run() throws InterruptedException {
    int answersBefore = table.answers();
    Future<?> ended =
        table
            .list()
            .sortAsync(
                (first, second) ->
                    CompletableFuture.supplyAsync(
                        () -> judge(new JudgedTable.Pair(first, second)), workers),
                options.jobs());
    while (true) {
      try {
        ended.get(PROGRESS_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        listener.progress(table.answers() - answersBefore, table.questionsLeft());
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

  private int judge(JudgedTable.Pair pair) {
    try {
      for (JudgedTable.Pair shown : table.unanswered(pair)) {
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
        JudgeProcess process = attempt == 0 ? idleProcess() : new JudgeProcess(command, groups);
        int sign = process.ask(question, options.timeout());
        idle.add(process);
        return sign;
      } catch (JudgeFailure e) {
        if (attempt == RETRY_PAUSES.size() || budget.get() <= 0) {
          throw new JudgeFailure(
              "the judge failed "
                  + (attempt == 0
                      ? "on the budget's last question"
                      : (attempt + 1) + " times on one question")
                  + ": "
                  + e.getMessage());
        }
        if (failed.getCount() > 0) {
          listener.say("Warning: restarting the judge: " + e.getMessage());
        }
        if (failed.await(RETRY_PAUSES.get(attempt).toMillis(), TimeUnit.MILLISECONDS)) {
          throw new Stopped();
        }
      }
    }
  }

  private JudgeProcess idleProcess() throws InterruptedException {
    JudgeProcess process = idle.poll();
    if (process != null && process.hasExited()) {
      process.closeInput();
      process.awaitExit(System.nanoTime());
      process = null;
    }
    return process == null ? new JudgeProcess(command, groups) : process;
  }

  private byte[] json(JudgedTable.Pair pair) {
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
  void abort() {
    failed.countDown();
    groups.close();
  }

  @Override
  public void close() {
    try {
      idle.forEach(JudgeProcess::closeInput);
      long deadline = System.nanoTime() + SHUTDOWN_GRACE.toNanos();
      for (JudgeProcess process : idle) {
        process.awaitExit(deadline);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      abort();
      workers.shutdownNow();
    }
  }
}
