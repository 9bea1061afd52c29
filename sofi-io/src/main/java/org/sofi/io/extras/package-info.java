/** What a file says about a frame besides its atoms. */
@NullMarked
package org.sofi.io.extras;

import org.jspecify.annotations.NullMarked;
