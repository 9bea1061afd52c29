package org.sofi.tasks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.sofi.tasks.result.Data;
import org.sofi.tasks.result.Json;

/** Joins the page's markup, styles, scripts and data into one file. */
final class Html {
  private static final List<String> STYLES = List.of("page.css", "tables.css");

  /** They share one scope, and each may use those before it while it loads. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "geometry.js",
          "notation.js",
          "palette.js",
          "molecule.js",
          "traces.js",
          "operations.js",
          "classes.js",
          "camera.js",
          "pen.js",
          "crowd.js",
          "canvas-pen.js",
          "svg-pen.js",
          "marks.js",
          "viewer.js",
          "player.js",
          "legend.js",
          "figure.js",
          "display.js",
          "picking-table.js",
          "operation-table.js",
          "modes.js",
          "overlay.js",
          "deviations.js",
          "ladder.js",
          "spectra.js",
          "summary.js",
          "main.js");

  private Html() {}

  /** Returns the page whose script sees the fields of all these records as one object. */
  static ReportResult of(Data... data) {
    try {
      String script = "\n\"use strict\";\n" + joined(SCRIPTS);
      // The data goes in last, so that a title which looks like a placeholder stays as it is.
      return new ReportResult(
          resource("page.html")
              .replace("{{hash}}", hash(script))
              .replace("{{style}}", joined(STYLES))
              .replace("{{script}}", script)
              .replace("{{data}}", inert(List.of(data))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without a literal "less than", no text in the data can end its element. */
  private static String inert(List<Data> data) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Json.write(data, json);
    return json.toString(UTF_8).replace("<", "\\u003c");
  }

  /** The page's security policy lets only the script with this hash run. */
  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static String joined(List<String> names) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String name : names) {
      all.append(resource(name)).append('\n');
    }
    return all.toString();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Html.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException("the installation lacks the page's " + name);
      }
      // A browser hashes a script after it has turned CR LF into LF.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }
}
