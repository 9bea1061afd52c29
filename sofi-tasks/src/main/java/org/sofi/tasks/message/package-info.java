/** Notes, warnings and errors as values, which each front end words in its own terms. */
@NullMarked
package org.sofi.tasks.message;

import org.jspecify.annotations.NullMarked;
