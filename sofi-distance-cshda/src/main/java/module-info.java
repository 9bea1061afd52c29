/** The default metric: the constrained shortest distance assignment and its largest deviation. */
module org.sofi.cshda {
  requires transitive org.sofi.api;

  exports org.sofi.cshda;

  provides org.sofi.api.DistanceMetric with
      org.sofi.cshda.IndexedCshda,
      org.sofi.cshda.DenseCshda,
      org.sofi.cshda.PNorm,
      org.sofi.cshda.Overlap;
}
