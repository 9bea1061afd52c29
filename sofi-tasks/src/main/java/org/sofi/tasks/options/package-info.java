/** Each option's name, help and default, stated once for every front end. */
@NullMarked
package org.sofi.tasks.options;

import org.jspecify.annotations.NullMarked;
