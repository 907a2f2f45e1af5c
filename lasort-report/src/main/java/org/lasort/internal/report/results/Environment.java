package org.lasort.internal.report.results;

import java.util.List;

/** The build of lasort, the JVM and the machine that produced a result folder. */
public record Environment(
    String version,
    String commit,
    String jvm,
    List<String> jvmFlags,
    String os,
    String cpu,
    int cores) {
  Environment redacted() {
    return new Environment(version, commit, jvm, JvmOptions.redacted(jvmFlags), os, cpu, cores);
  }
}
