/**
 * From files and structures in memory to the atoms that a task works on. {@link
 * org.sofi.tasks.input.InputPipeline} holds the rules, so every front end has the same ones.
 */
@NullMarked
package org.sofi.tasks.input;

import org.jspecify.annotations.NullMarked;
