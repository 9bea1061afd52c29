// Sets ASCII names such as D6h, A2'' and sigma_v as chemists print them, and formats numbers.

const GREEK = { sigma: "σ", Sigma: "Σ", Pi: "Π", Delta: "Δ", Phi: "Φ", Gamma: "Γ" };

const withMinus = (text) => String(text).replaceAll("-", "−");
const fixed = (value, digits) => withMinus(value.toFixed(digits).replace(/^-([0.]*)$/, "$1"));
const vectorText = (vector) => `(${vector.map((x) => fixed(x, 3)).join(",\u00a0")})`;
const angleText = (degrees) => `${withMinus(Number(degrees.toPrecision(4)))}°`;
const orderText = (order) => (order === null ? "∞" : whole(order));
const lengthText = (length) => `${withMinus(Number(length.toPrecision(3)))}\u00a0Å`;
const powerOfTen = (power) => ["10", node("sup", {}, withMinus(power))];

/** Two digits of a deviation. One within the rounding of the coordinates is no result. */
function deviationText(deviation, rounding) {
  if (deviation <= rounding) return "0";
  return withMinus(deviation < 1e-4 ? deviation.toExponential(1) : deviation.toPrecision(2));
}

function symbol(letter, below, above, rest) {
  const scripts = [below ? node("sub", {}, below) : null, above ? node("sup", {}, withMinus(above)) : null];
  return node("span", { class: "symbol" }, node("i", {}, letter), scripts, rest);
}

const groupSymbol = (name) => symbol(name[0], name.slice(1).replace("inf", "∞"));

/** A Mulliken label or the name of a class, which may start with its size: E1g, Sigma_u+, 3C2'. */
function labelSymbol(label) {
  const parts = /^(\d*|∞)(sigma|Sigma|Pi|Delta|Phi|Gamma|[A-Za-z])_?([0-9a-z∞]*)(?:\^(-?\d+|φ)|([+-]))?('*)(.*)$/.exec(label.replaceAll("inf", "∞"));
  if (!parts) return label;
  const [, size, letter, below, power, sign, primes, rest] = parts;
  return [size, symbol(GREEK[letter] ?? letter, below, power ?? sign, ["", "′", "″"][primes.length] + rest)];
}

const operationSymbol = (operation) => [operation.reversed ? symbol("θ") : null, labelSymbol(operation.symbol)];

/** A basis function, such as (Rx, Ry) or 2z2-x2-y2. */
function functionSymbol(text) {
  const pieces = text.match(/R[xyz]|[xyz]2?|[^Rxyz]+/g).map((piece) => {
    if (piece[0] === "R") return symbol("R", piece[1]);
    return "xyz".includes(piece[0]) ? symbol(piece[0], null, piece[1]) : withMinus(piece);
  });
  return node("span", {}, pieces);
}

/** An axis's name for the canvas, which has no subscripts but Unicode's. */
function axisName({ kind, n, reversed, symbol: text }) {
  const marks = n === 2 ? text.slice(2).replace("''", "″").replace("'", "′") : "";
  return (reversed ? "θ" : "") + kind + [...String(n)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("") + marks;
}
