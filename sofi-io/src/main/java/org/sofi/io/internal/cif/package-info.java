/** The syntax of CIF 1.1 and 2.0, which crystals and mmCIF share. */
@NullMarked
package org.sofi.io.internal.cif;

import org.jspecify.annotations.NullMarked;
