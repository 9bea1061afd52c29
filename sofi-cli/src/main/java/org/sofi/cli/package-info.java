/**
 * The {@code sofi} command, which parses a command line and renders what a task of {@code
 * sofi-tasks} returns. Only {@link org.sofi.cli.Main} is API. {@code Commands} lists the commands,
 * and {@code help.txt} has their descriptions.
 */
@NullMarked
package org.sofi.cli;

import org.jspecify.annotations.NullMarked;
