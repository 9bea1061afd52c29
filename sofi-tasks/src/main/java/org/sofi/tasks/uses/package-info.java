/** The tasks that put a group to work: {@code substitute}, {@code average} and {@code displace}. */
@NullMarked
package org.sofi.tasks.uses;

import org.jspecify.annotations.NullMarked;
