// The picture: what it shows, and painting it from back to front.

/** More bonds than this start hidden, and are left out while the picture moves. */
const QUICK_BONDS = 1500;

/** Up to this many atoms get outlines where they started, and hide an axis exactly. */
const FEW_ATOMS = 300;

/** The radius, in CSS pixels, of the smallest ball that has room for a number. */
const SMALLEST_NUMBERED = 8;

/** The picture counts as still this many milliseconds after its last change. */
const SETTLING = 150;

/** The canvas's pixels to a CSS pixel on paper: about 300 dots an inch. */
const PRINT_PIXEL = 3;

class Viewer {
  constructor(canvas, report) {
    this.molecule = moleculeOf(report);
    this.overlay = report.match && overlayOf(report, this.molecule);
    this.camera = new Camera(this.molecule, report.principalAxes[0], () => this.update());
    this.classes = classesOf(report, this.camera.home);
    this.elements = groupElements(report.operations, report);
    // Axes and their names need room around the atoms.
    const margin = this.elements.axes.length > 0 ? 1.32 : 1.1;
    this.reach = Math.max(margin * this.molecule.radius, 1.1 * (this.overlay?.radius ?? 0));
    this.report = report;
    this.pen = new CanvasPen(canvas);
    this.listeners = [];
    this.solids = [...this.molecule.atoms];
    // Symmetry elements would hide the differences that an overlay is there to show.
    const ticked = new Set(report.match ? [] : this.classes);
    this.state = { operation: null, movement: null, ticked, progress: 0, followed: null, show: {}, colouring: null, theme: currentTheme() };
    new ResizeObserver(() => this.update()).observe(canvas);
  }

  /** Changes the state, and paints once before the next frame. */
  update(changes) {
    Object.assign(this.state, changes);
    this.request ??= requestAnimationFrame(() => this.paint(true));
  }

  /** As `update`, for a change to what is drawn or to its colours, which the listeners describe. */
  restyle(changes) {
    this.update(changes);
    this.chosen = tickedElements(this.state.ticked, this.state.operation, this.report);
    const { colour } = this.colouring();
    for (const atom of this.solids) atom.colour = colour(atom);
    this.listeners.forEach((listener) => listener());
  }

  colouring() {
    return (this.state.movement?.colouring ?? this.state.colouring)();
  }

  paint(moving) {
    this.request = null;
    clearTimeout(this.settling);
    const { pen, molecule, state } = this;
    const rough = moving && (molecule.traced ? isHeavy(molecule.atoms) : state.show.bonds && molecule.bonds.length > QUICK_BONDS);
    if (rough) this.settling = setTimeout(() => this.paint(false), SETTLING);
    const pixel = state.printing ? PRINT_PIXEL : Math.min(devicePixelRatio, 2);
    this.draw(pen, state.theme, { width: pen.canvas.clientWidth, height: pen.canvas.clientHeight, pixel }, rough && !state.printing);
  }

  /** Draws the picture for the screen and for both kinds of file. */
  draw(pen, theme, frame, rough = false) {
    const { molecule, state: { movement, followed, show } } = this;
    pen.begin(theme, Math.max(this.reach, molecule.radius + (movement?.reach ?? 0)) / this.camera.zoom, frame);
    this.placeAtoms();
    const bonds = show.bonds && !rough ? molecule.bonds.map((bond) => this.bondMark(pen, bond)) : [];
    const { axes, planes, centre } = this.shownElements();
    const view = this.camera.matrix;
    const turned = planes.map((plane) => ({ ...plane, normal: apply(view, plane.normal) }));
    const balls = this.solids.length <= FEW_ATOMS && !molecule.traced ? this.solids : [];
    const marks = [...axisMarks(pen, view, axes, molecule.radius, balls), ...rimMarks(pen, turned, molecule.radius)];
    const arrows = movement?.arrows ? arrowMarks(pen, view, movement.arrows, this.share(), followed) : [];
    this.drawOutlines(pen);
    const bodies = molecule.traced ? traceMarks(pen, this.matrix(), molecule, followed, rough) : this.solids;
    this.drawInOrder(pen, bodies.concat(bonds, marks, arrows, this.trail(pen)).sort(byDepth), turned, bonds.length > 0 || molecule.traced);
    if (show.numbers) this.drawUncoveredNumbers(pen, balls);
    if (show.overlay) drawOverlay(pen, view, this.overlay, 0.9 * molecule.stickWidth);
    if (followed && !molecule.traced) pen.ring(followed.seen, followed.drawn + pen.length(2), { colour: theme.trail, width: 2.5 });
    if (centre) drawCentre(pen);
    drawCompass(pen, view, this.report.fields);
  }

  /** How much of a movement the atoms have made. */
  share() {
    const { movement, progress } = this.state;
    return movement?.swings ? Math.sin(2 * Math.PI * progress) : (1 - Math.cos(Math.PI * progress)) / 2;
  }

  /** The view, after the operation as far as it has been played. */
  matrix() {
    return product(this.camera.matrix, motion(this.state.operation, this.state.progress));
  }

  placeAtoms() {
    const { movement, show } = this.state;
    const matrix = this.matrix();
    const share = this.share();
    for (const atom of this.solids) {
      atom.seen = apply(matrix, movement ? along(atom.place, movement.move(atom), share) : atom.place);
      atom.drawn = show.bonds ? 0.27 * atom.size + this.molecule.stickWidth : 0.8 * atom.size;
      // Fog would shift the colours of a scale.
      atom.fog = movement?.colouring ? 0 : Math.round(FOG_LEVELS * clamp(0.35 - (0.65 * atom.seen[2]) / this.molecule.radius, 0, 1));
    }
    // The order is kept from frame to frame, because a nearly sorted list sorts fastest.
    this.solids.sort(byDepth);
  }

  shownElements() {
    const { chosen: { axes, planes, centre }, state: { show } } = this;
    return { axes: show.axes ? axes : [], planes: show.planes ? planes : [], centre: show.centre && centre };
  }

  /** A single plane veils what is behind it. Several are a faint backdrop, or only their rims. */
  drawInOrder(pen, items, planes, hasBonds) {
    const { molecule } = this;
    const drawAll = (some) => this.drawAll(pen, some, hasBonds);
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
  drawAll(pen, items, hasBonds) {
    const { state } = this;
    const balls = items.filter((item) => !item.draw);
    const largest = state.show.numbers ? pen.length(SMALLEST_NUMBERED) : LARGEST_SPRITE / pen.scale;
    if (!pen.crowd || hasBonds || this.solids.length <= FEW_ATOMS || balls.some((ball) => ball.drawn > largest)) {
      return items.forEach((item) => (item.draw ? item.draw() : this.drawAtom(pen, item)));
    }
    pen.crowd.draw(balls, items.filter((item) => item.draw));
    if (balls.includes(state.followed)) this.drawAtom(pen, state.followed);
  }

  drawAtom(pen, atom) {
    pen.ball(atom);
    if (this.solids.length > FEW_ATOMS) this.drawNumber(pen, atom);
  }

  /** These come last, since a stick that points at the reader would cover its atom's number. */
  drawUncoveredNumbers(pen, balls) {
    const covers = (near, far) => Math.hypot(near.seen[0] - far.seen[0], near.seen[1] - far.seen[1]) < near.drawn;
    balls.forEach((ball, k) => {
      if (!balls.slice(k + 1).some((near) => covers(near, ball))) this.drawNumber(pen, ball);
    });
  }

  drawNumber(pen, atom) {
    if (this.state.show.numbers && atom.drawn > pen.length(SMALLEST_NUMBERED)) {
      const [ink, halo] = isDark(atom.colour) ? ["#fff", css(atom.colour)] : ["#111", "#fff"];
      pen.text(atom.number, atom.seen, ink, clamp((0.7 * atom.drawn) / pen.length(1), 11, 17), { halo });
    }
  }

  /** A stick runs between the surfaces of its balls, so its middle sorts it rightly against both. */
  bondMark(pen, { from, to }) {
    const length = distance(from.seen, to.seen);
    const width = this.molecule.stickWidth / pen.length(1);
    const draw = () => {
      if (length <= from.drawn + to.drawn) return;
      const ends = [mixed(from.seen, to.seen, from.drawn / length), mixed(to.seen, from.seen, to.drawn / length)];
      if (width > 3) pen.line(ends, { colour: pen.theme.muted, width: width + 1.2, cap: "round" });
      pen.line(ends, { colour: pen.theme.bond, width, cap: "round" });
    };
    return { seen: mixed(from.seen, to.seen, 0.5), draw };
  }

  /** Marks where the atoms started, which is also where others must arrive. */
  drawOutlines(pen) {
    if (!this.state.operation || this.solids.length > FEW_ATOMS || this.molecule.traced) return;
    for (const atom of this.solids) {
      pen.ring(apply(this.camera.matrix, atom.place), atom.drawn, { colour: pen.theme.muted, alpha: 0.55, dash: 3 });
    }
  }

  trail(pen) {
    const { operation, followed } = this.state;
    return operation && followed ? trailMarks(pen, this.camera.matrix, operation, followed) : [];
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
