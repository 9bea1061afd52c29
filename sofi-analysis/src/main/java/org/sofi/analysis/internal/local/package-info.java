/** The surroundings of each atom of a solid: its neighbours, structure type and group. */
@NullMarked
package org.sofi.analysis.internal.local;

import org.jspecify.annotations.NullMarked;
