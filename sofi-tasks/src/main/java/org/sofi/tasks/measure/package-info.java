/** The tasks that say how nearly a structure has a group or a shape. */
@NullMarked
package org.sofi.tasks.measure;

import org.jspecify.annotations.NullMarked;
