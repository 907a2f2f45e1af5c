package org.lasort.internal.jmh.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Lets the forks of a benchmark group run one at a time. In each round, every fork runs one JMH
 * iteration, in a shuffled order, so that changes in the machine's speed affect all of them
 * equally.
 */
final class Interleaving {
  private Interleaving() {}

  /** Schedules the forks from start to end. A fork that fails drops out. */
  static void run(List<RunningFork> forks, boolean warmUp, int rounds, Random random) {
    forks.forEach(RunningFork::awaitStart);
    // While one fork sorts, the JIT compilers of the others can finish their work.
    while (warmUp && forks.stream().anyMatch(RunningFork::isCold)) {
      forks.stream()
          .filter(RunningFork::isCold)
          .forEach(fork -> giveTurn(fork, TurnClient.WARM_UP));
    }
    forks.forEach(fork -> giveTurn(fork, TurnClient.PROCEED));
    List<RunningFork> order = new ArrayList<>(forks);
    for (int round = 0; round < rounds; round++) {
      Collections.shuffle(order, random);
      order.forEach(fork -> giveTurn(fork, TurnClient.PROCEED));
    }
    // Only now may the forks check their last output and exit, which would have disturbed another
    // fork's iteration.
    forks.forEach(fork -> fork.send(TurnClient.PROCEED));
  }

  private static void giveTurn(RunningFork fork, int command) {
    fork.send(command);
    fork.awaitTurnEnd();
  }
}
