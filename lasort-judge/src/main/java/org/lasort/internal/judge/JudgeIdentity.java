package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;
import org.lasort.internal.io.InputException;

/**
 * Tells one judge from another. A program is known by its command and by the files that the command
 * names, such as its script and its prompt, but not by a log or a cache that it writes itself.
 *
 * <p>An id has a hash of the command, and then a hash for each such file. It holds no text, because
 * a command may contain a password. A file is dropped from the id once it is seen to change while
 * the judge runs, unless it is a script. A file that the judge creates is never in it.
 */
final class JudgeIdentity {
  private static final String SEPARATOR = "-";
  private static final int HASH_LENGTH = 10;

  /** A larger file, such as a model's weights, is known by its size and time of last change. */
  private static final long MAX_HASHED_BYTES = 64 << 20;

  private static final Pattern REDIRECTION =
      Pattern.compile(">>?\\s*(\"[^\"]*\"|'[^']*'|[^\\s;|&]+)");
  private static final Pattern SCRIPT_NAME =
      Pattern.compile(
          "(?i).*\\.(py|[cm]?[jt]s|rb|pl|r|jl|lua|php|go|java|jar|kts|(ba|z)?sh|bat|cmd|ps1)");

  /** A named file as it was when this run began. */
  private record NamedFile(Path path, String version, boolean isScript) {
    boolean wasWrittenTo() {
      return !isScript && !version.equals(versionOf(path));
    }
  }

  private final String commandHash;

  /** By the hash of each file's name and content. */
  private final Map<String, NamedFile> files = new LinkedHashMap<>();

  private JudgeIdentity(String commandHash) {
    this.commandHash = commandHash;
  }

  /** Whoever sits at the terminal. */
  static JudgeIdentity person() {
    return new JudgeIdentity("person");
  }

  /** A shell command. Lasort's own files are no part of it, though the command may name them. */
  static JudgeIdentity program(String command, SortFiles own) {
    JudgeIdentity identity = new JudgeIdentity("j" + hash(expand(command.strip())));
    namedFiles(command)
        .forEach(
            (name, path) -> {
              if (!own.includes(path)) {
                try {
                  String version = versionOf(path);
                  String content =
                      Files.size(path) > MAX_HASHED_BYTES
                          ? version
                          : new DigestUtils("SHA-256").digestAsHex(path);
                  identity.files.put(
                      hash(name + "\n" + content), new NamedFile(path, version, isScript(path)));
                } catch (IOException e) {
                  throw InputException.cannot("read", path, e);
                }
              }
            });
    return identity;
  }

  /**
   * The readable files that a command names, from here or from a folder that it names, by their
   * paths.
   */
  private static Map<String, Path> namedFiles(String command) {
    StringMatcherFactory matchers = StringMatcherFactory.INSTANCE;
    String reading = REDIRECTION.matcher(command).replaceAll(" ");
    List<String> words =
        new ArrayList<>(
            new StringTokenizer(
                    reading, matchers.charSetMatcher(" \t\n;|&<()=`"), matchers.quoteMatcher())
                .getTokenList());
    // A command may hold another in quotes, as in: sh -c 'python3 judge.py'.
    words.addAll(List.of(reading.split("[\\s;|&<()=`'\"]+")));
    List<Path> folders = new ArrayList<>(List.of(Path.of("")));
    Map<String, Path> files = new LinkedHashMap<>();
    String previous = "";
    for (String word : words) {
      String name = previous.equals("-m") ? word.replace('.', '/') + ".py" : expand(word);
      for (Path folder : List.copyOf(folders)) {
        resolve(folder, name).filter(Files::isDirectory).ifPresent(folders::add);
        resolve(folder, name)
            .filter(JudgeIdentity::isReadable)
            .ifPresent(file -> files.put(file.normalize().toString(), file));
      }
      previous = word;
    }
    if (!words.isEmpty()) {
      // The command itself may be the judge, and not an interpreter for it.
      scriptOnPath(words.get(0)).ifPresent(file -> files.put(words.get(0), file));
    }
    return files;
  }

  /** A text with the home folder and the environment's variables filled in, as by a shell. */
  private static String expand(String text) {
    return Pattern.compile("\\$\\{?(\\w+)}?")
        .matcher(text.replaceFirst("^~(?=/)", "\\$HOME"))
        .replaceAll(
            variable ->
                Matcher.quoteReplacement(
                    System.getenv().getOrDefault(variable.group(1), variable.group())));
  }

  private static Optional<Path> scriptOnPath(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> resolve(Path.of(""), folder + "/" + name).stream())
        .filter(JudgeIdentity::isReadable)
        .findFirst()
        .filter(JudgeIdentity::isScript);
  }

  private static Optional<Path> resolve(Path folder, String name) {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(folder.resolve(name));
    } catch (InvalidPathException notAFileName) {
      return Optional.empty();
    }
  }

  private static boolean isReadable(Path file) {
    return Files.isRegularFile(file) && Files.isReadable(file) && !SortFiles.isStream(file);
  }

  private static boolean isScript(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return SCRIPT_NAME.matcher(file.toString()).matches()
          || new String(in.readNBytes(2), ISO_8859_1).equals("#!");
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static String versionOf(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }

  private static String hash(String text) {
    return DigestUtils.sha256Hex(text).substring(0, HASH_LENGTH);
  }

  synchronized String id() {
    return Stream.concat(Stream.of(commandHash), files.keySet().stream())
        .collect(Collectors.joining(SEPARATOR));
  }

  /**
   * Whether a stored id is this judge's: the command is the same, and so is each file in the id.
   */
  synchronized boolean matches(String id) {
    List<String> parts = List.of(id.split(SEPARATOR, -1));
    return parts.get(0).equals(commandHash)
        && files.keySet().containsAll(parts.subList(1, parts.size()));
  }

  /** Goes on under a stored id that {@link #matches}, and so leaves out the files that it does. */
  synchronized void continueAs(String id) {
    files.keySet().retainAll(List.of(id.split(SEPARATOR, -1)));
  }

  /** Drops the files that the running judge has written to, and returns their parts of the id. */
  synchronized List<String> dropWrittenFiles() {
    List<String> written =
        files.entrySet().stream()
            .filter(file -> file.getValue().wasWrittenTo())
            .map(Map.Entry::getKey)
            .toList();
    written.forEach(files::remove);
    return written;
  }

  /** A text without some parts of the id in it. */
  static String without(List<String> parts, String text) {
    return parts.stream().reduce(text, (rest, part) -> rest.replace(SEPARATOR + part, ""));
  }
}
