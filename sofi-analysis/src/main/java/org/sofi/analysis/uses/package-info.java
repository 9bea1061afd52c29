/**
 * Computing less by symmetry: distinct substitutions, averages, and displacements for a Hessian.
 */
@NullMarked
package org.sofi.analysis.uses;

import org.jspecify.annotations.NullMarked;
