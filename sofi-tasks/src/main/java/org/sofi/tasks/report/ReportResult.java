package org.sofi.tasks.report;

import org.sofi.tasks.result.Result;

/**
 * A web page.
 *
 * @param html the whole page, which needs no other file and no network
 */
public record ReportResult(String html) implements Result {}
