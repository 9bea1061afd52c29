/** Streaming readers of structure files, and writers of XYZ, MOL, SDF, PDB and POSCAR. */
module org.sofi.io {
  requires transitive org.sofi.api;
  requires com.fasterxml.jackson.core;
  requires com.github.luben.zstd_jni;
  requires ejml.core;
  requires ejml.ddense;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;

  // Commons Compress needs this only optionally, and so does not resolve it itself.
  requires org.tukaani.xz;

  exports org.sofi.io;
  exports org.sofi.io.extras;
}
