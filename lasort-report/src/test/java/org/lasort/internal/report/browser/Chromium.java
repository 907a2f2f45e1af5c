package org.lasort.internal.report.browser;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven over its DevTools protocol, which needs no driver. */
final class Chromium implements WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;

  private final Map<Integer, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
  private final List<JsonNode> events = new CopyOnWriteArrayList<>();
  private final StringBuilder incoming = new StringBuilder();
  private final Process process;
  private final WebSocket socket;
  private String session = "";

  static Optional<Path> onPath() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Chromium(Path executable, Path profile) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                executable.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + Files.createDirectories(profile)));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox on.
      command.add("--no-sandbox");
    }
    Path log = profile.resolve("output.log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      Path port = profile.resolve("DevToolsActivePort");
      await("Chromium to start", () -> lines(port).size() > 1 || !process.isAlive());
      if (!process.isAlive()) {
        throw new IllegalStateException("Chromium ended: " + lines(log));
      }
      URI address = URI.create("ws://127.0.0.1:" + String.join("", lines(port)));
      socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).join();
      String tab =
          call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
      session =
          call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
              .get("sessionId")
              .asText();
      Stream.of("Page", "Runtime", "Log", "Network")
          .forEach(part -> call(part + ".enable", Map.of()));
    } catch (RuntimeException e) {
      process.destroyForcibly();
      throw e;
    }
  }

  static List<String> lines(Path file) {
    try {
      return Files.exists(file) ? Files.readAllLines(file) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void await(String what, BooleanSupplier done) {
    for (int waited = 0; !done.getAsBoolean(); waited += 20) {
      if (waited > 1000 * PATIENCE_SECONDS) {
        throw new AssertionError("Waited in vain for " + what);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    incoming.append(part);
    if (last) {
      try {
        JsonNode message = JSON.readTree(incoming.toString());
        if (message.has("id")) {
          answers.get(message.get("id").asInt()).complete(message);
        } else {
          events.add(message);
        }
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
      incoming.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }

  JsonNode call(String method, Map<String, Object> params) {
    int id = answers.size();
    CompletableFuture<JsonNode> answer = new CompletableFuture<>();
    answers.put(id, answer);
    Map<String, Object> message =
        Map.of("id", id, "method", method, "params", params, "sessionId", session);
    socket.sendText(JSON.valueToTree(message).toString(), true).join();
    JsonNode reply = answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    if (reply.has("error") || reply.path("result").has("exceptionDetails")) {
      throw new AssertionError(method + " " + params + " gave " + reply);
    }
    return reply.get("result");
  }

  /** Loads an address afresh, even if only its fragment differs from the present one. */
  void open(String url) {
    for (String next : List.of("about:blank", url)) {
      int loads = events("Page.loadEventFired").size();
      call("Page.navigate", Map.of("url", next));
      await(next + " to load", () -> events("Page.loadEventFired").size() > loads);
    }
  }

  JsonNode evaluate(String script) {
    return call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true))
        .at("/result/value");
  }

  /** Moves the mouse to the middle of an element, given as a script, and returns that place. */
  Map<String, Object> hover(String element) {
    JsonNode box =
        evaluate(
            "(e => (e.scrollIntoView({block: 'center'}), e.getBoundingClientRect().toJSON()))(%s)"
                .formatted(element));
    double x = box.get("x").asDouble() + box.get("width").asDouble() / 2;
    double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
    call("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
    return Map.of("x", x, "y", y);
  }

  void click(String element) {
    Map<String, Object> event = new HashMap<>(hover(element));
    event.putAll(Map.of("button", "left", "clickCount", 1));
    for (String type : List.of("mousePressed", "mouseReleased")) {
      event.put("type", type);
      call("Input.dispatchMouseEvent", event);
    }
  }

  /** The parameters of each event of one kind so far. */
  List<JsonNode> events(String method) {
    return events.stream()
        .filter(event -> event.path("method").asText().equals(method))
        .map(event -> event.get("params"))
        .toList();
  }

  /** Ends the browser and its helpers, so that none still writes to the profile. */
  void quit() {
    List<ProcessHandle> helpers = process.descendants().toList();
    try {
      socket.sendText("{\"id\": 0, \"method\": \"Browser.close\"}", true).join();
      await("Chromium to end", () -> !process.isAlive());
    } finally {
      socket.abort();
      process.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
