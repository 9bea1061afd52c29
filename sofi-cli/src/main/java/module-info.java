/** The sofi command. */
module org.sofi.cli {
  requires transitive org.sofi.tasks;
  requires me.tongfei.progressbar;

  exports org.sofi.cli;
}
