import org.jspecify.annotations.NullMarked;

/** Reading tables and writing files, for lasort's other modules. Nothing here is API. */
@NullMarked
@SuppressWarnings("module") // The modules that use this one are built after it.
module org.lasort.io {
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.csv;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.apache.commons.lang3;
  requires org.apache.commons.text;
  requires org.apache.poi.ooxml;
  requires static org.jspecify;

  exports org.lasort.internal.io to
      org.lasort.generators,
      org.lasort.jmh,
      org.lasort.judge,
      org.lasort.report;
  exports org.lasort.internal.io.answers to
      org.lasort.generators,
      org.lasort.judge;
  exports org.lasort.internal.io.format to
      org.lasort.generators,
      org.lasort.judge,
      org.lasort.report;
  exports org.lasort.internal.io.table to
      org.lasort.generators,
      org.lasort.jmh,
      org.lasort.judge,
      org.lasort.report;
  exports org.lasort.internal.io.value to
      org.lasort.generators,
      org.lasort.judge,
      org.lasort.report;
}
