package org.lasort.internal.report.results;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Redacts JVM options before they are recorded. Any option can hold a password, so a value is kept
 * only if the option is known to affect timings and the value has the expected form.
 */
public final class JvmOptions {
  /** Stands for a value that is not recorded. */
  public static final String HIDDEN = "<hidden>";

  private static final Pattern SAFE =
      Pattern.compile(
          String.join(
              "|",
              "-XX:\\+\\w+",
              "-XX:\\w+=-?[0-9]+(\\.[0-9]+)?[kKmMgGtT]?",
              "-XX:(CompilationMode|NativeMemoryTracking|ShenandoahGC(Mode|Heuristics))=[a-z-]+",
              "-XX:(CompileCommand|CompileOnly|(Control|Disable)Intrinsic)=[\\w.,:*/$+ -]+",
              "-(Xshare|Xverify|Xcheck|Xgcpolicy|verbose):[a-z]+",
              "-(ea|da|(en|dis)ableassertions):[\\w.]+",
              "--add-modules=[\\w.,-]+",
              "-D(java\\.(lang|util)|jdk|jmh)\\.[\\w.]+=(true|false)",
              "-Djava\\.util\\.concurrent\\.ForkJoinPool\\.common\\.(parallelism|maximumSpares)=[0-9]+",
              "-Djava\\.lang\\.Integer\\.IntegerCache\\.high=[0-9]+",
              "-Djmh\\.(blackhole\\.mode|executor)=[A-Z_]+"));

  /** Matches an option's name. That is the whole option for {@code -Xint} or {@code -Xmx4g}. */
  private static final Pattern NAME = Pattern.compile("(-XX:|-)[\\w.-]*[=:]?");

  private JvmOptions() {}

  /**
   * Returns the option unchanged if it is safe, and otherwise its name followed by {@link #HIDDEN}.
   * Redacting twice changes nothing.
   */
  public static String redacted(String option) {
    Matcher name = NAME.matcher(option);
    if (SAFE.matcher(option).matches() || name.matches()) {
      return option;
    }
    return name.lookingAt() ? name.group() + HIDDEN : HIDDEN;
  }

  public static List<String> redacted(List<String> options) {
    return options.stream().map(JvmOptions::redacted).toList();
  }

  /** Whether the option sets the initial or the maximum size of the heap. */
  public static boolean setsHeapSize(String option) {
    return option.matches("-Xm[sx].*|-XX:.*(HeapSize|RAM).*");
  }

  /** A JVM's or JMH's output, with these options redacted wherever it quotes them. */
  public static String redactedIn(String text, List<String> options) {
    // A JVM echoes variables such as JAVA_TOOL_OPTIONS with its own quoting, so hide the whole
    // line.
    String result = text.replaceAll("(Picked up \\w+:) .*", "$1 " + HIDDEN);
    // Replace the longest first, since one option may be a prefix of another.
    for (String option :
        options.stream()
            .filter(each -> each.startsWith("-"))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList()) {
      // A JVM that rejects an -XX option quotes it without that prefix.
      result = result.replace(withoutXx(option), withoutXx(redacted(option)));
    }
    return result;
  }

  private static String withoutXx(String option) {
    return option.replaceFirst("^-XX:", "");
  }
}
