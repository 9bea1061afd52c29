package org.sofi.tasks.report;

import org.sofi.tasks.result.Data;

/** Stands in for a part of the page, and says why it is not there. */
record Missing(String missing) implements Data {}
