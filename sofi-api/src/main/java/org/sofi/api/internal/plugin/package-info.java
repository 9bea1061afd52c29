/** The errors of plug-ins, as SOFI's own modules word them. Not part of the API. */
@NullMarked
package org.sofi.api.internal.plugin;

import org.jspecify.annotations.NullMarked;
