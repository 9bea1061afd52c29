package org.sofi.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.sofi.api.DistanceMetric;

/**
 * Opens the jars on another core while the command line is read. ServiceLoader looks into every
 * one, which would take a tenth of a short run. No plug-in is loaded here.
 */
final class JarPrefetch implements Runnable {
  private JarPrefetch() {}

  static void start() {
    Thread thread = new Thread(new JarPrefetch(), "sofi-prefetch");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    String services = "META-INF/services/" + DistanceMetric.class.getName();
    try {
      for (URL list : Collections.list(ClassLoader.getSystemResources(services))) {
        try (InputStream in = list.openStream()) {
          in.readAllBytes();
        }
      }
    } catch (IOException e) {
      // The search for plug-ins meets the same fault, and reports it.
    }
  }
}
