/** Threads and lists, as SOFI's own modules share them. Not part of the API. */
@NullMarked
package org.sofi.api.internal.support;

import org.jspecify.annotations.NullMarked;
