package org.lasort.internal.jmh.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The passing of turns, among threads that stand in for forks. */
@Timeout(60)
class InterleavingTest {
  private static final int ROUNDS = 30;

  private final List<String> turns = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger atWork = new AtomicInteger();
  private final AtomicInteger maxAtWork = new AtomicInteger();

  /** A fork that is warm after so many slices, and fails in some round. */
  private RunningFork fork(String name, int slices, int failsIn) throws IOException {
    return new RunningFork(
        port -> {
          try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            int warmed = 0;
            while (awaitCommand(socket, warmed >= slices) == TurnClient.WARM_UP) {
              work("warm " + name);
              warmed++;
            }
            for (int round = 0; round < ROUNDS; round++) {
              awaitCommand(socket, warmed >= slices);
              if (round == failsIn) {
                throw new IllegalStateException(name + " broke");
              }
              work(name);
            }
            awaitCommand(socket, warmed >= slices);
            return null;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static int awaitCommand(Socket socket, boolean warm) throws IOException {
    socket.getOutputStream().write(warm ? TurnClient.SETTLED : TurnClient.COLD);
    return socket.getInputStream().read();
  }

  private void work(String what) {
    maxAtWork.accumulateAndGet(atWork.incrementAndGet(), Math::max);
    turns.add(what);
    Thread.yield();
    atWork.decrementAndGet();
  }

  @Test
  void allWarmUpFirstAndThenEachHasOneTurnARoundInAShuffledOrder() throws IOException {
    List<RunningFork> forks = List.of(fork("a", 1, -1), fork("b", 3, -1), fork("c", 2, -1));

    Interleaving.run(forks, true, ROUNDS, new Random(1));
    forks.forEach(RunningFork::result);
    forks.forEach(RunningFork::stop);

    assertThat(turns.subList(0, 6))
        .containsExactly("warm a", "warm b", "warm c", "warm b", "warm c", "warm b");
    List<List<String>> rounds =
        IntStream.range(0, ROUNDS).mapToObj(r -> turns.subList(6 + 3 * r, 9 + 3 * r)).toList();
    rounds.forEach(round -> assertThat(round).containsExactlyInAnyOrder("a", "b", "c"));
    assertThat(rounds.stream().distinct()).hasSize(6);
    assertThat(maxAtWork).hasValue(1);
    assertThat(forks).allMatch(RunningFork::isSettled);
  }

  @Test
  void aForkThatFailsDropsOutAndTheOthersGoOn() throws IOException {
    RunningFork neverStarts =
        new RunningFork(
            port -> {
              throw new IllegalStateException("no JVM");
            });
    List<RunningFork> forks = List.of(neverStarts, fork("a", 1, 4), fork("b", 1, -1));

    Interleaving.run(forks, false, ROUNDS, new Random(1));

    assertThatThrownBy(forks.get(0)::result).hasMessage("no JVM");
    assertThatThrownBy(forks.get(1)::result).hasMessage("a broke");
    forks.get(2).result();
    forks.forEach(RunningFork::stop);
    assertThat(Collections.frequency(turns, "a")).isEqualTo(4);
    assertThat(Collections.frequency(turns, "b")).isEqualTo(ROUNDS);
    assertThat(forks.get(2).isSettled()).as("without a warm-up").isFalse();
  }
}
