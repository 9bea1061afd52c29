// What an operation does: its motion, and that in words.

const isMirror = (operation) => operation.kind === "S" && operation.p === 0;
const isRotoreflection = (operation) => operation.kind === "S" && operation.p !== 0;
const isTurn = (operation) => operation.kind === "C" || isRotoreflection(operation);

/** The matrix at a progress from 0 to 1. A rotoreflection turns first and then reflects. */
function motion(operation, progress) {
  const eased = (share) => (1 - Math.cos(Math.PI * clamp(share, 0, 1))) / 2;
  if (!operation || operation.kind === "E") return AXES;
  if (operation.kind === "I") return AXES.map((e) => scaled(e, 1 - 2 * eased(progress)));
  if (operation.kind === "C") return rotation(operation.axis, operation.angle * eased(progress));
  if (isMirror(operation)) return reflection(operation.axis, eased(progress));
  const turn = rotation(operation.axis, operation.angle * eased(2 * progress));
  return product(reflection(operation.axis, eased(2 * progress - 1)), turn);
}

function inWords(operation, noun) {
  const turn = `Rotation by ${angleText(operation.angle)} about ${vectorText(operation.axis)}`;
  const action = {
    E: "The identity",
    I: "Inversion through the centre",
    C: turn,
    S: isMirror(operation)
      ? `Reflection in the plane normal to ${vectorText(operation.axis)}`
      : `${turn}, then reflection across that axis`,
  }[operation.kind];
  const effect = operation.moved === 0 ? `Every ${noun} keeps its place` : `${counted(operation.moved, noun)} change places`;
  const cycles = operation.cycles ? `: ${operation.cycles}` : "";
  return `${action}${operation.reversed ? ", with time reversal" : ""}. ${effect}${cycles}.`;
}
