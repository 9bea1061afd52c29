package org.sofi.io.extras;

import org.sofi.api.Structure;

/**
 * A ghost or dummy atom.
 *
 * @param row its place in the frame from 0, among atoms and ghosts
 * @param point a structure of it alone, with its label and per-atom values
 */
public record Ghost(int row, Structure point) {}
