/** The text of each command's results. */
@NullMarked
package org.sofi.cli.text;

import org.jspecify.annotations.NullMarked;
