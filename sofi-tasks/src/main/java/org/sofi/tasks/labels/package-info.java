/** The tasks that name vibrations and orbitals by their irreducible representations. */
@NullMarked
package org.sofi.tasks.labels;

import org.jspecify.annotations.NullMarked;
