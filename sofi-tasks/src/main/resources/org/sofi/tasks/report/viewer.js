// The picture: what it shows, and painting it from back to front.

/** More bonds than this start hidden, and are left out while the picture moves. */
const QUICK_BONDS = 1500;

/** Up to this many atoms get outlines where they started, and hide an axis exactly. */
const FEW_ATOMS = 300;

/** The radius, in CSS pixels, of the smallest ball that has room for a number. */
const SMALLEST_NUMBERED = 8;

/** The picture counts as still this many milliseconds after its last change. */
const SETTLING = 150;

class Viewer {
  constructor(canvas, report) {
    this.molecule = moleculeOf(report);
    this.overlay = report.match && overlayOf(report, this.molecule);
    this.camera = new Camera(this.molecule, report.principalAxes[0], () => this.update());
    this.classes = classesOf(report, this.camera.home);
    this.elements = groupElements(report.operations, report);
    // Axes and their names need room around the atoms.
    const margin = this.elements.axes.length > 0 || report.modes ? 1.38 : 1.15;
    this.reach = Math.max(margin * this.molecule.radius, 1.1 * (this.overlay?.radius ?? 0));
    this.fields = report.fields;
    this.pen = new Pen(canvas);
    this.crowd = new Crowd(this.pen);
    this.solids = [...this.molecule.atoms];
    this.state = { operation: null, movement: null, chosen: this.elements, progress: 0, followed: null, show: {}, theme: currentTheme() };
    new ResizeObserver(() => this.update()).observe(canvas);
  }

  /** Changes the state, and paints once before the next frame. */
  update(changes) {
    Object.assign(this.state, changes);
    this.request ??= requestAnimationFrame(() => this.paint(true));
  }

  paint(moving) {
    this.request = null;
    clearTimeout(this.settling);
    const { pen, molecule, state } = this;
    const skipsBonds = moving && state.show.bonds && molecule.bonds.length > QUICK_BONDS;
    const rough = moving && molecule.traced && isHeavy(molecule.atoms);
    if (skipsBonds || rough) this.settling = setTimeout(() => this.paint(false), SETTLING);
    pen.begin(state.theme, this.reach / this.camera.zoom);
    this.placeAtoms();
    const bonds = state.show.bonds && !skipsBonds ? molecule.bonds.map((bond) => this.bondMark(bond)) : [];
    const { axes, planes, centre } = this.shownElements();
    const view = this.camera.matrix;
    const turned = planes.map((plane) => ({ ...plane, normal: apply(view, plane.normal) }));
    const balls = this.solids.length <= FEW_ATOMS && !molecule.traced ? this.solids : [];
    const marks = [...axisMarks(pen, view, axes, molecule.radius, balls), ...rimMarks(pen, turned, molecule.radius)];
    this.drawOutlines();
    const bodies = molecule.traced ? traceMarks(pen, this.matrix(), molecule, state.followed, rough) : this.solids;
    this.drawInOrder(bodies.concat(bonds, marks, this.trail()).sort(byDepth), turned, bonds.length > 0 || molecule.traced);
    if (state.show.overlay) drawOverlay(pen, view, this.overlay, 0.9 * molecule.stickWidth);
    if (centre) drawCentre(pen);
    drawCompass(pen, view, this.fields);
  }

  /** The view, after the operation as far as it has been played. */
  matrix() {
    return product(this.camera.matrix, motion(this.state.operation, this.state.progress));
  }

  placeAtoms() {
    const { movement, progress, show } = this.state;
    const matrix = this.matrix();
    const share = movement?.swings ? Math.sin(2 * Math.PI * progress) : (1 - Math.cos(Math.PI * progress)) / 2;
    for (const atom of this.solids) {
      atom.seen = apply(matrix, movement ? along(atom.place, movement.move(atom), share) : atom.place);
      atom.drawn = show.bonds ? 0.27 * atom.size + this.molecule.stickWidth : 0.8 * atom.size;
      atom.fog = Math.round(FOG_LEVELS * clamp(0.35 - (0.65 * atom.seen[2]) / this.molecule.radius, 0, 1));
    }
    // The order is kept from frame to frame, because a nearly sorted list sorts fastest.
    this.solids.sort(byDepth);
  }

  shownElements() {
    const { operation, movement, chosen, show } = this.state;
    if (operation) return elementOf(operation);
    const { axes, planes, centre } = movement ? elementsOf([]) : chosen;
    return { axes: show.axes ? axes : [], planes: show.planes ? planes : [], centre: show.centre && centre };
  }

  /** A single plane veils what is behind it. Several are a faint backdrop, or only their rims. */
  drawInOrder(items, planes, hasBonds) {
    const { pen, molecule } = this;
    const drawAll = (some) => this.drawAll(some, hasBonds);
    if (planes.length !== 1) {
      if (planes.length <= CROWD) planes.forEach((plane) => fillPlane(pen, plane, molecule.radius, Math.min(0.09, 0.24 / planes.length)));
      return drawAll(items);
    }
    const [{ normal }] = planes;
    const towardReader = scaled(normal, normal[2] < 0 ? -1 : 1);
    const isBehind = (item) => dot(item.seen, towardReader) < -molecule.stickWidth;
    drawAll(items.filter(isBehind));
    fillPlane(pen, planes[0], molecule.radius, 0.22);
    drawAll(items.filter((item) => !isBehind(item)));
  }

  /** Sticks and large balls must be interleaved one by one. Many small balls need not be. */
  drawAll(items, hasBonds) {
    const { pen, state } = this;
    const balls = items.filter((item) => !item.draw);
    const largest = state.show.numbers ? pen.length(SMALLEST_NUMBERED) : LARGEST_SPRITE / pen.scale;
    if (hasBonds || this.solids.length <= FEW_ATOMS || balls.some((ball) => ball.drawn > largest)) {
      return items.forEach((item) => (item.draw ? item.draw() : this.drawAtom(item)));
    }
    this.crowd.draw(balls, items.filter((item) => item.draw));
    if (balls.includes(state.followed)) this.drawAtom(state.followed);
  }

  drawAtom(atom) {
    const { pen, state } = this;
    pen.ball(atom);
    if (atom === state.followed) pen.ring(atom.seen, atom.drawn + pen.length(2), { colour: state.theme.trail, width: 2.5 });
    if (state.show.numbers && atom.drawn > pen.length(SMALLEST_NUMBERED)) {
      pen.text(atom.number, atom.seen, "#111", clamp((0.7 * atom.drawn) / pen.length(1), 11, 17), "#fff");
    }
  }

  /** A stick runs between the surfaces of its balls, so its middle sorts it rightly against both. */
  bondMark({ from, to }) {
    const { pen, state } = this;
    const length = distance(from.seen, to.seen);
    const width = this.molecule.stickWidth / pen.length(1);
    const draw = () => {
      if (length <= from.drawn + to.drawn) return;
      const ends = [mixed(from.seen, to.seen, from.drawn / length), mixed(to.seen, from.seen, to.drawn / length)];
      if (width > 3) pen.line(ends, { colour: state.theme.muted, width: width + 1.2, cap: "round" });
      pen.line(ends, { colour: state.theme.bond, width, cap: "round" });
    };
    return { seen: mixed(from.seen, to.seen, 0.5), draw };
  }

  /** Marks where the atoms started, which is also where others must arrive. */
  drawOutlines() {
    if (!this.state.operation || this.solids.length > FEW_ATOMS || this.molecule.traced) return;
    for (const atom of this.solids) {
      this.pen.ring(apply(this.camera.matrix, atom.place), atom.drawn, { colour: this.state.theme.muted, alpha: 0.55, dash: 3 });
    }
  }

  trail() {
    const { operation, movement, followed } = this.state;
    if (movement?.swings) return arrowMarks(this.pen, this.camera.matrix, movement, this.solids);
    return operation && followed ? trailMarks(this.pen, this.camera.matrix, operation, followed) : [];
  }

  /** The nearest atom under a point of the canvas, given in CSS pixels. */
  atomAt(x, y) {
    const { pen } = this;
    const matrix = this.matrix();
    const gap = (seen) => Math.hypot(pen.x(seen) - x * pen.pixel, pen.y(seen) - y * pen.pixel);
    const isHit = ({ seen, drawn, lines }) =>
      lines ? lines.flat().some((point) => gap(apply(matrix, point)) <= 8 * pen.pixel) : gap(seen) <= drawn * pen.scale + 2;
    return this.solids.findLast(isHit) ?? null;
  }

  /** An atom that shows an operation well: it goes far, and it starts near the reader. */
  telltale(operation) {
    const { atoms } = this.molecule;
    const whole = motion(operation, 1);
    const score = ({ place }) => distance(place, apply(whole, place)) + 0.7 * dot(place, this.camera.matrix[2]);
    return operation.moved > 0 ? atoms[indexOfBest(atoms, score)] : null;
  }
}

const byDepth = (a, b) => a.seen[2] - b.seen[2];
