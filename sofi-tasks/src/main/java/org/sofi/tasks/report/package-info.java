/** The web page that shows a structure's symmetry. Its scripts read the records of this package. */
@NullMarked
package org.sofi.tasks.report;

import org.jspecify.annotations.NullMarked;
