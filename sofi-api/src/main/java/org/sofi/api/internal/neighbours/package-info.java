/** The search for near atoms that SOFI's own modules share. Not part of the API. */
@NullMarked
package org.sofi.api.internal.neighbours;

import org.jspecify.annotations.NullMarked;
