// The operations by class, and the axes, planes and centre that belong to them.

/** A larger group opens with one operation and one element of each class. */
const LARGEST_OPEN_GROUP = 24;

/** Where in the first view a class's first axis should lie, by its order, so that they stand apart. */
const PREFERRED_DIRECTIONS = { 1: [0.8, 0.1, 0.5], 2: [0.9, 0.35, 0.05], 3: [-0.55, 0.8, 0.05] };

/** Lists the operations of all classes, each of which knows its class. */
const operationsOf = ({ classes }) =>
  classes.flatMap((each, column) => each.members.map((member) => Object.assign(member, { class: each, column, reversed: each.reversed })));

/** Gives each operation its element, and sorts each class so that its first member is well seen. */
function classesOf({ classes, operations }, view) {
  for (const each of classes) each.open = operations.length <= LARGEST_OPEN_GROUP;
  findElements(operations);
  const nearness = ({ element }) =>
    element ? Math.abs(dot(apply(view, element.direction), PREFERRED_DIRECTIONS[element.order] ?? [0.02, 1, 0.01])) : 0;
  for (const { members } of classes) members.sort((a, b) => nearness(b) - nearness(a) || a.power - b.power);
  return classes;
}

/** Classes that share an axis, as C6, C3 and S6 do, share its colour. */
function findElements(operations) {
  const colours = new ElementColours();
  const higherAxes = [];
  for (const operation of operations.filter(isTurn).sort(byRank)) {
    // Fitted axes differ by noise. Only twofold axes can truly be within a few degrees of each other.
    operation.element = higherAxes.find(({ direction }) => Math.abs(dot(direction, operation.axis)) > 0.99);
    operation.element ??= { direction: operation.axis, order: operation.n, colour: colours.ofAxis(operation.class, operation.n) };
    if (operation.n > 2 && !higherAxes.includes(operation.element)) higherAxes.push(operation.element);
  }
  for (const operation of operations.filter(isMirror)) {
    operation.element = { direction: operation.axis, order: 1, colour: colours.ofPlane(operation.class) };
  }
}

/** Higher axes first, so that a twofold turn finds the axis that it lies on. */
const byRank = (a, b) => (a.n === 2) - (b.n === 2) || a.kind.localeCompare(b.kind) || b.n - a.n || a.column - b.column;

/** The axes, mirror planes and inversion centre of some operations, each once. */
function elementsOf(operations) {
  const axes = new Map();
  // The first operation about an axis names it: the highest rotation that needs no time reversal.
  for (const turn of operations.filter(isTurn).sort((a, b) => a.reversed - b.reversed || a.kind.localeCompare(b.kind) || b.n - a.n)) {
    const known = axes.get(turn.element);
    if (!known) axes.set(turn.element, { ...turn.element, order: turn.n, names: [axisName(turn)], turn });
    else if (turn.n > known.order && known.names.length === 1) known.names.push(axisName(turn));
  }
  const planes = operations.filter(isMirror).map(planeOf);
  return { axes: [...axes.values()], planes, centre: operations.some((operation) => operation.kind === "I") };
}

const planeOf = (operation) => ({ normal: operation.axis, colour: operation.element.colour, operation, reversed: operation.reversed });

/** The elements of some of the group. The half turn that a linear group lists understates its axis. */
function groupElements(operations, { principalAxes }) {
  const elements = elementsOf(operations);
  for (const axis of elements.axes) {
    if (axis.turn.class.symbol === "Cinf" && principalAxes.length > 0) Object.assign(axis, { order: Infinity, names: ["C∞"] });
  }
  return elements;
}

const listedMembers = ({ members, open }) => (open ? members : members.slice(0, 1));

/**
 * The elements of the ticked classes: all of an open class, and one of a closed one. A picked operation
 * stands for its class. A rotoreflection comes with the plane that it reflects in, which need not be a mirror.
 */
function tickedElements(ticked, operation, report) {
  const elements = groupElements([...ticked].flatMap((each) => (each === operation?.class ? [operation] : listedMembers(each))), report);
  if (operation && ticked.has(operation.class) && isRotoreflection(operation)) elements.planes.push(planeOf(operation));
  return elements;
}
