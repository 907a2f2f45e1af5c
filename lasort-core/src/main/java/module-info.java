import org.jspecify.annotations.NullMarked;

/** Exact sorting with predictions. */
@NullMarked
@SuppressWarnings("module") // The baselines are built after this module.
module org.lasort {
  requires static org.jspecify;

  exports org.lasort;

  // A rival is timed fairly only if it orders by prediction as quickly as the library does.
  exports org.lasort.internal.core.support to
      org.lasort.baselines;
}
