/** The values that SOFI takes and returns, and the interfaces of its plug-ins. */
@SuppressWarnings("module") // The modules that share its internals are built after this one.
module org.sofi.api {
  requires static transitive org.jspecify;

  exports org.sofi.api;
  exports org.sofi.api.internal.math to
      org.sofi.analysis,
      org.sofi.classifier,
      org.sofi.core,
      org.sofi.cshda,
      org.sofi.io,
      org.sofi.match,
      org.sofi.refine;
  exports org.sofi.api.internal.neighbours to
      org.sofi.analysis,
      org.sofi.io,
      org.sofi.match;
  exports org.sofi.api.internal.plugin to
      org.sofi.core,
      org.sofi.match;
  exports org.sofi.api.internal.support to
      org.sofi.analysis,
      org.sofi.core,
      org.sofi.io,
      org.sofi.match,
      org.sofi.tasks;
}
