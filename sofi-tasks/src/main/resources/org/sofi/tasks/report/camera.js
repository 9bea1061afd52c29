// The orthographic camera, and the pointer and key gestures that move it.
// In view space x points right, y up and z at the reader.

const DEGREES_PER_KEY = 10;
const ZOOM_STEP = 1.2;

/** The turns about the upright that the first view tries, in degrees. The earliest wins a tie. */
const HOME_TURNS = [-22, -32, -42, -12, 22, 32, 42, 12];

/** In a larger structure some atoms are hidden from every side. */
const MOST_UNCOVERED = 30;

class Camera {
  constructor(molecule, principalAxis, onChange) {
    Object.assign(this, { home: homeView(molecule, principalAxis), onChange, zoom: 1 });
    this.matrix = this.home;
  }

  reset() {
    this.matrix = this.home;
    this.zoom = 1;
    this.onChange();
  }

  turn(right, down) {
    this.matrix = product(product(rotation(AXES[0], down), rotation(AXES[1], right)), this.matrix);
    this.onChange();
  }

  zoomBy(factor) {
    this.zoom = clamp(this.zoom * factor, 0.4, 12);
    this.onChange();
  }

  /** A reflection or an arrow cannot be seen head on. Returns a function that turns a share of the way aside. */
  sidestep(normal) {
    const from = this.matrix;
    const seen = apply(from, normal);
    const facing = scaled(seen, Math.sign(seen[2]));
    if (facing[2] < 0.75) return null;
    const pivot = facing[2] > 0.999 ? AXES[1] : unit(cross(AXES[2], facing));
    const degrees = 60 - (Math.acos(Math.min(facing[2], 1)) * 180) / Math.PI;
    return (share) => {
      this.matrix = product(rotation(pivot, share * degrees), from);
      this.onChange();
    };
  }

  lookAlong(axis) {
    const rest = across(this.matrix[0], axis);
    const right = norm(rest) > 0.1 ? unit(rest) : perpendicular(axis);
    this.matrix = [right, cross(axis, right), axis];
    this.onChange();
  }
}

/** Stands the principal axis upright, lays a rod on its side, and tips a flat structure forward. */
function homeView({ atoms, radius }, principalAxis) {
  const places = atoms.map((atom) => atom.place);
  const widest = (axis) => across(places[indexOfBest(places, (place) => norm(across(place, axis)))], axis);
  const direction = (vector, otherwise) => (norm(vector) > 1e-6 * radius ? unit(vector) : otherwise);
  const up = principalAxis ?? direction(widest(ZERO), AXES[2]);
  const right = direction(widest(up), perpendicular(up));
  const height = places.reduce((most, place) => Math.max(most, Math.abs(dot(place, up))), 0);
  const width = norm(widest(up));
  const frame = width < 0.5 * height ? [up, right, cross(up, right)] : [right, up, cross(right, up)];
  const tilt = rotation(AXES[0], height < 0.2 * width ? 42 : height < 0.6 * width ? 30 : 17);
  const views = HOME_TURNS.map((degrees) => product(product(tilt, rotation(AXES[1], degrees)), frame));
  const few = atoms.length <= MOST_UNCOVERED ? atoms : [];
  return views[indexOfBest(views, (view) => -(few.length + 1) * armClashes(view) - coveredAtoms(view, few))];
}

const flattened = (view, vector) => [dot(view[0], vector), dot(view[1], vector), 0];
const countPairs = (items, test) => items.reduce((sum, a, k) => sum + items.slice(0, k).filter((b) => test(a, b)).length, 0);

/** Counts the pairs of the x, y and z arms that are seen within 30° of each other. */
const armClashes = (view) =>
  countPairs(AXES.map((axis) => flattened(view, axis)), (a, b) => dot(a, b) >= Math.cos(Math.PI / 6) * norm(a) * norm(b));

/** Counts the pairs of atoms of which one covers much of the other. */
const coveredAtoms = (view, atoms) =>
  countPairs(atoms, (a, b) => distance(flattened(view, a.place), flattened(view, b.place)) < 0.4 * (a.size + b.size));

/** One pointer turns, two pinch, and a press that does not move is a tap. */
function followPointers(canvas, camera, onTap) {
  const pointers = new Map();
  let travelled = 0;
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.clientX, event.clientY, 0]);
    travelled = pointers.size > 1 ? Infinity : 0;
  };
  canvas.onpointermove = (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now = [event.clientX, event.clientY, 0];
    const other = [...pointers.values()].find((place) => place !== before);
    pointers.set(event.pointerId, now);
    travelled += distance(now, before);
    if (other) camera.zoomBy((distance(now, other) + 1) / (distance(before, other) + 1));
    else camera.turn(0.5 * (now[0] - before[0]), 0.5 * (now[1] - before[1]));
  };
  canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
  canvas.onpointerup = (event) => {
    if (pointers.delete(event.pointerId) && travelled < 5) onTap(event.offsetX, event.offsetY);
  };
  // Until the picture has the focus, the wheel scrolls the page past it.
  canvas.addEventListener("wheel", (event) => {
    if (document.activeElement !== canvas && !event.ctrlKey) return;
    event.preventDefault();
    camera.zoomBy(ZOOM_STEP ** -clamp(event.deltaY / 60, -1, 1));
  }, { passive: false });
}

function cameraKeys(camera) {
  return {
    arrowleft: () => camera.turn(-DEGREES_PER_KEY, 0),
    arrowright: () => camera.turn(DEGREES_PER_KEY, 0),
    arrowup: () => camera.turn(0, -DEGREES_PER_KEY),
    arrowdown: () => camera.turn(0, DEGREES_PER_KEY),
    "+": () => camera.zoomBy(ZOOM_STEP),
    "=": () => camera.zoomBy(ZOOM_STEP),
    "-": () => camera.zoomBy(1 / ZOOM_STEP),
    0: () => camera.reset(),
  };
}

/** Binds actions to keys, named in lower case, and leaves the browser's shortcuts alone. */
function onKeys(target, actions) {
  target.addEventListener("keydown", (event) => {
    const action = actions[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(event);
  });
}
