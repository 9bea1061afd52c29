package org.sofi.examples;

import org.sofi.testkit.DistanceMetricContract;

class SoftMetricTest extends DistanceMetricContract {
  @Override
  protected SoftMetric plugin() {
    return new SoftMetric();
  }
}
