/**
 * The one definition of an answer. Each task returns a record, and its JSON, its CSV, Spark's
 * schema and Python's arrays follow from that record's components.
 */
@NullMarked
package org.sofi.tasks.result;

import org.jspecify.annotations.NullMarked;
