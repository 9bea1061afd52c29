/**
 * Every analysis as one call, on a file or on structures in memory.
 *
 * <pre>{@code
 * Job<FindResult> find = new FindTask().with(Map.of("tolerance", "0.1", "ignore", "H"));
 * PointGroup group = find.run(Source.file("relaxed.pdb")).result().group();
 * }</pre>
 */
@NullMarked
package org.sofi.tasks;

import org.jspecify.annotations.NullMarked;
