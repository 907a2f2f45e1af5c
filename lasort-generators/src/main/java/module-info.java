import org.jspecify.annotations.NullMarked;

/** Workloads for sorting with predictions. */
@NullMarked
@SuppressWarnings("module") // The harness is built after this module.
module org.lasort.generators {
  requires transitive org.lasort;
  requires com.fasterxml.jackson.dataformat.csv;
  requires com.fasterxml.jackson.databind;
  requires org.apache.commons.codec;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;
  requires org.lasort.io;
  requires static org.jspecify;

  exports org.lasort.generators;
  exports org.lasort.internal.generators.judges to
      org.lasort.jmh;
  exports org.lasort.internal.generators.tables to
      org.lasort.jmh;
}
