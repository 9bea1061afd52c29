/**
 * Running a task. A {@link org.sofi.tasks.batch.Task} with its options is a {@link
 * org.sofi.tasks.batch.Job}, and a job on some sources is a {@link org.sofi.tasks.batch.Batch}.
 */
@NullMarked
package org.sofi.tasks.batch;

import org.jspecify.annotations.NullMarked;
