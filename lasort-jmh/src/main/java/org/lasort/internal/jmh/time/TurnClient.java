package org.lasort.internal.jmh.time;

import java.io.EOFException;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.Socket;

/**
 * A fork's end of the connection over which {@link Interleaving} schedules it. The fork works only
 * during its turn, and ends the turn by sending one byte with its warm-up state.
 */
final class TurnClient {
  /** The loopback address at which a fork asks for its turns. */
  static final String HOST_PROPERTY = "lasort.turns.host";

  /** The port at that address. */
  static final String PORT_PROPERTY = "lasort.turns";

  // The states that a fork sends.
  static final int COLD = 0;
  static final int SETTLED = 1;
  static final int NEVER_SETTLED = 2;

  // The commands that a fork receives.
  static final int WARM_UP = 0;
  static final int PROCEED = 1;

  private static final long NS_PER_MILLI = 1_000_000;

  private final Socket socket;
  private int state = COLD;

  /** Opens the connection, which stays open until the fork exits. */
  TurnClient(String host, int port) throws IOException {
    socket = new Socket(InetAddress.getByName(host), port);
    socket.setTcpNoDelay(true);
  }

  /** Sorts for one warm-up slice in each turn, until the command is to proceed. */
  void warmUp(Runnable sort) throws IOException {
    WarmUp warmUp = new WarmUp();
    long compiled = compilerNs();
    while (awaitTurn() == WARM_UP) {
      long start = System.nanoTime();
      long sorts = 0;
      long ns;
      do {
        sort.run();
        sorts++;
        ns = System.nanoTime() - start;
      } while (ns < WarmUp.SLICE_NS);
      // The JIT compiler keeps working between turns, so its time is counted from the end of the
      // previous turn.
      long before = compiled;
      compiled = compilerNs();
      warmUp.add(ns, sorts, compiled - before);
      state = !warmUp.isOver() ? COLD : warmUp.isSettled() ? SETTLED : NEVER_SETTLED;
    }
  }

  /** Ends this turn, waits for the next, and returns its command. */
  int awaitTurn() throws IOException {
    socket.getOutputStream().write(state);
    int command = socket.getInputStream().read();
    if (command < 0) {
      throw new EOFException("the run has stopped");
    }
    return command;
  }

  private static long compilerNs() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime() * NS_PER_MILLI
        : 0;
  }
}
