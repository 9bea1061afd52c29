/** The task that describes a point group by itself, and answers questions about its labels. */
@NullMarked
package org.sofi.tasks.group;

import org.jspecify.annotations.NullMarked;
