/** The tasks that compare structures, or the chains of a protein, with each other. */
@NullMarked
package org.sofi.tasks.match;

import org.jspecify.annotations.NullMarked;
