package org.lasort.internal.jmh.cli;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.lasort.internal.report.results.Environment;
import picocli.CommandLine.IVersionProvider;

/** Describes this build, JVM and machine, for {@code --version} and for the result files. */
final class Machine implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"lasort " + Build.CURRENT.version() + " (" + Build.CURRENT.commit() + ")"};
  }

  static Environment environment() {
    return new Environment(
        Build.CURRENT.version(),
        Build.CURRENT.commit(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        List.copyOf(ManagementFactory.getRuntimeMXBean().getInputArguments()),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        cpu(),
        Runtime.getRuntime().availableProcessors());
  }

  /** The CPU and the host. The host's name is hashed, because reports may be published. */
  static String host() {
    return "%s, %s cores, host %08x"
        .formatted(
            cpu(),
            Runtime.getRuntime().availableProcessors(),
            Platform.current().hostId().hashCode());
  }

  private static String cpu() {
    return Platform.current().cpu().orElse(System.getProperty("os.arch"));
  }
}
