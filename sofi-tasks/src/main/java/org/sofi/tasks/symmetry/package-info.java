/** The tasks that find a structure's group, and use its operations on the atoms. */
@NullMarked
package org.sofi.tasks.symmetry;

import org.jspecify.annotations.NullMarked;
