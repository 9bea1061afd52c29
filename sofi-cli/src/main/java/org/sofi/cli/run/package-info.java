/** Runs a task for a command line, and writes its outcomes to the streams and the output file. */
@NullMarked
package org.sofi.cli.run;

import org.jspecify.annotations.NullMarked;
