package org.sofi.match.internal.search;

import org.sofi.api.Matrix3;
import org.sofi.api.Vector3;

/** A place for the source: an orientation, and then the position of its centre. */
record Pose(Matrix3 orientation, Vector3 shift) {}
