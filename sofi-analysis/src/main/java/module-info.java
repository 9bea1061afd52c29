/** What follows from a point group: characters, vibrations, local symmetry and more. */
module org.sofi.analysis {
  requires transitive org.sofi.core;

  exports org.sofi.analysis;
  exports org.sofi.analysis.labels;
  exports org.sofi.analysis.uses;
}
