// A vector is [x, y, z], and a matrix is three rows.

const AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
const ZERO = [0, 0, 0];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const norm = (a) => Math.sqrt(dot(a, a));
const scaled = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];
const along = (a, b, factor) => [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = (a) => scaled(a, 1 / norm(a));
const across = (a, axis) => along(a, axis, -dot(a, axis));
const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
const perpendicular = (axis) => unit(across(AXES[Math.abs(axis[0]) < 0.9 ? 0 : 1], axis));
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

const apply = (m, v) => [dot(m[0], v), dot(m[1], v), dot(m[2], v)];
const product = (a, b) => a.map((row) => along(along(scaled(b[0], row[0]), b[1], row[1]), b[2], row[2]));

/** The right-handed rotation about a unit axis. */
function rotation(axis, degrees) {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return AXES.map((e, row) => along(along(scaled(e, cos), cross(axis, e), -sin), axis, (1 - cos) * axis[row]));
}

/** Moves points a share of the way to their mirror images. */
const reflection = (normal, share) => AXES.map((e, row) => along(e, normal, -2 * share * normal[row]));

/** The index of the item with the highest score. */
function indexOfBest(items, score) {
  let best = 0;
  let highest = -Infinity;
  items.forEach((item, index) => {
    const value = score(item);
    if (value > highest) [best, highest] = [index, value];
  });
  return best;
}
