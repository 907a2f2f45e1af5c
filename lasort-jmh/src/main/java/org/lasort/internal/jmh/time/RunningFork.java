package org.lasort.internal.jmh.time;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;

/** The harness's handle on a running JMH fork. It is connected to the fork's {@link TurnClient}. */
final class RunningFork {
  /** Where the harness listens. A fork is told this, since it may prefer the other IP version. */
  static final InetAddress ADDRESS = InetAddress.getLoopbackAddress();

  private static final int EXITED = -1;

  private final ServerSocket listener;
  private final CompletableFuture<RunResult> result;
  private @Nullable Socket socket;
  private int state = TurnClient.COLD;

  /** Calls {@code jmh} on a new thread, with the port to which the fork must connect. */
  RunningFork(IntFunction<RunResult> jmh) throws IOException {
    listener = new ServerSocket(0, 1, ADDRESS);
    int port = listener.getLocalPort();
    result =
        CompletableFuture.supplyAsync(() -> jmh.apply(port), task -> new Thread(task).start())
            // Closing the listener ends the wait for a fork that fails before it connects.
            .whenComplete((done, failure) -> close(listener));
  }

  /** Waits until the fork has generated its input. */
  void awaitStart() {
    try {
      socket = listener.accept();
      socket.setTcpNoDelay(true);
    } catch (IOException failedEarly) {
      state = EXITED;
    }
    awaitTurnEnd();
  }

  /** Sends a command, which starts the fork's turn. */
  void send(int command) {
    try {
      if (socket != null && state != EXITED) {
        socket.getOutputStream().write(command);
      }
    } catch (IOException died) {
      state = EXITED;
    }
  }

  /** Waits until the fork ends its turn or fails. {@link #result} reports a failure. */
  void awaitTurnEnd() {
    try {
      state = socket == null || state == EXITED ? EXITED : socket.getInputStream().read();
    } catch (IOException died) {
      state = EXITED;
    }
  }

  boolean isCold() {
    return state == TurnClient.COLD;
  }

  boolean isSettled() {
    return state == TurnClient.SETTLED;
  }

  /** Waits for the fork to exit, and rethrows any exception from JMH. */
  RunResult result() {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Makes the fork exit if it is still running, and waits until it has. */
  void stop() {
    close(listener);
    if (socket != null) {
      close(socket);
    }
    result.exceptionally(failure -> null).join();
  }

  private static void close(AutoCloseable connection) {
    try {
      connection.close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
