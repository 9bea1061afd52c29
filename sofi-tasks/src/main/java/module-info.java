/** Every analysis as one call. The command, Python and Spark are front ends of this module. */
module org.sofi.tasks {
  requires transitive org.sofi.io;
  requires transitive org.sofi.match;
  requires static java.compiler;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.cli;

  exports org.sofi.tasks;
  exports org.sofi.tasks.batch;
  exports org.sofi.tasks.group;
  exports org.sofi.tasks.input;
  exports org.sofi.tasks.labels;
  exports org.sofi.tasks.match;
  exports org.sofi.tasks.measure;
  exports org.sofi.tasks.message;
  exports org.sofi.tasks.options;
  exports org.sofi.tasks.report;
  exports org.sofi.tasks.result;
  exports org.sofi.tasks.symmetry;
  exports org.sofi.tasks.uses;
}
