/** Exact sorting with predictions. */
module org.lasort {
  requires static org.jspecify;

  exports org.lasort;
}
