// Plays the picked operation or movement, and says in the caption what the picture shows.
// A movement, such as a vibration, moves each atom along its own line. It has `move` and `caption`, and may have
// `swings`, `waits` (for Play), an `atom` to circle, `arrows`, their `reach` past the atoms, a `colouring`,
// and a `direction` that must be seen from the side.

const MILLISECONDS_PER_STEP = 1600;
const SIDESTEP_MILLISECONDS = 350;

class Player {
  constructor(viewer, report) {
    Object.assign(this, { viewer, report, chosenAtom: null, listeners: [] });
    this.first = (viewer.classes[1] ?? viewer.classes[0]).members[0];
    byId("play").onclick = () => this.toggle();
    this.restingTicks = viewer.state.ticked;
    byId("clear").onclick = () => {
      if (!this.subject || this.restingTicks.size === 0) this.restingTicks = new Set(viewer.classes);
      this.pick(null);
    };
    byId("along").onclick = () => viewer.camera.lookAlong(this.axis());
    byId("progress").oninput = (event) => {
      this.pause();
      this.seek(event.target.value / 100);
    };
    this.pick(null);
  }

  /** Plays a movement, or an operation beside its element; null shows the elements of the group. */
  pick(subject) {
    const [operation, movement] = subject?.move ? [null, subject] : [subject, null];
    const { state } = this.viewer;
    // What is picked starts alone, and the ticks from before come back after it.
    const beside = movement && state.movement ? state.ticked : new Set(operation ? [operation.class] : []);
    this.subject = subject;
    this.pause();
    this.viewer.restyle({ operation, movement, ticked: subject ? beside : this.restingTicks });
    if (operation) showKindOf(operation);
    this.seek(0);
    this.follow(movement?.atom ? null : this.chosenAtom);
    byId("progress").disabled = !subject;
    byId("along").disabled = !this.axis();
    this.listeners.forEach((listener) => listener());
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (movement && !movement.waits && !still) this.play();
    if (movement?.direction) this.viewer.camera.sidestep(movement.direction)?.(1);
    if (!operation) return;
    const sidestep = operation.kind === "S" ? this.viewer.camera.sidestep(operation.axis) : null;
    if (still) {
      sidestep?.(1);
      this.seek(1);
    } else if (sidestep) {
      this.animate(SIDESTEP_MILLISECONDS, 0, sidestep, () => this.play());
    } else {
      this.play();
    }
  }

  axis() {
    const { operation } = this.viewer.state;
    return operation && "CS".includes(operation.kind) ? operation.axis : this.report.principalAxes[0];
  }

  follow(atom) {
    const { operation } = this.viewer.state;
    this.chosenAtom = atom;
    this.viewer.update({ followed: atom ?? this.subject?.atom ?? (operation && this.viewer.telltale(operation)) });
    this.describe();
  }

  describe() {
    const { operation, movement } = this.viewer.state;
    const words = operation && [operationSymbol(operation), ": ", inWords(operation, this.viewer.molecule.noun)];
    const atom = this.chosenAtom && this.atomInWords(this.chosenAtom);
    byId("caption").replaceChildren(node("span", {}, words ?? movement?.caption() ?? this.overview(), atom));
  }

  followNext(step) {
    const { atoms } = this.viewer.molecule;
    const index = this.chosenAtom ? atoms.indexOf(this.chosenAtom) + step : Math.min(step, 0);
    this.follow(atoms.at(index % atoms.length));
  }

  overview() {
    const { match } = this.report;
    if (match) return `The wire frame is the second structure, ${match.inPlace ? "where its file puts it" : "fitted to the first"}. Play moves the atoms to their partners.`;
    if (this.report.modes?.rows) return "Pick a mode to play it.";
    if (this.report.order === null) return "The group is infinite, so only some of its elements are drawn. Pick an operation to play it.";
    const { axes, planes, centre } = this.viewer.elements;
    const parts = [
      axes.length > 0 && `${whole(axes.length)} ${axes.length === 1 ? "axis" : "axes"}`,
      planes.length > 0 && counted(planes.length, "mirror plane"),
      centre && "an inversion centre",
    ].filter(Boolean);
    if (parts.length === 0) return "No axis, mirror plane or inversion centre holds at this tolerance.";
    const reversal = this.report.operations.some((operation) => operation.reversed) ? "Counting time reversal, the" : "The";
    const { chosen } = this.viewer;
    const drawn = chosen.axes.length + chosen.planes.length < axes.length + planes.length ? " Those of the rows listed and ticked are drawn." : "";
    return `${reversal} structure has ${new Intl.ListFormat("en-GB").format(parts)}.${drawn} Pick an operation to play it.`;
  }

  atomInWords({ number, name, species, set }) {
    const { setSizes, noun, traced } = this.viewer.molecule;
    const who = traced ? [" Chain ", node("bdi", {}, name), " is of kind "] : ` Atom ${number} is `;
    return [who, node("bdi", {}, species.name), `, in equivalent set ${set + 1} (${counted(setSizes[set], noun)}).`];
  }

  toggle() {
    if (this.request) this.pause();
    else if (this.subject) this.play();
    else this.pick(this.first);
  }

  /** A vibration goes on until it is paused. */
  play() {
    const { progress } = this.viewer.state;
    const duration = MILLISECONDS_PER_STEP * (isRotoreflection(this.subject) ? 1.6 : 1);
    const finish = () => (this.subject.swings ? this.play() : this.pause());
    this.animate(duration, progress < 1 ? progress : 0, (share) => this.seek(share), finish);
  }

  /** Calls show on each frame with a share that runs up to 1, and then calls finish. */
  animate(duration, firstShare, show, finish) {
    const start = performance.now() - firstShare * duration;
    const advance = (now) => {
      show(clamp((now - start) / duration, firstShare, 1));
      if (now - start < duration) this.request = requestAnimationFrame(advance);
      else finish();
    };
    this.request = requestAnimationFrame(advance);
    byId("play").textContent = "Pause";
  }

  pause() {
    cancelAnimationFrame(this.request);
    this.request = null;
    byId("play").textContent = "Play";
  }

  seek(progress) {
    byId("progress").value = Math.round(100 * progress);
    this.viewer.update({ progress });
  }
}
