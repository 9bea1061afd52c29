// The colours of atoms and symmetry elements. A colour is [red, green, blue], each from 0 to 255.

const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const css = (colour) => `rgb(${colour.map(Math.round).join(",")})`;
const channelsOf = (text) => text.match(/\d+/g).map(Number);
const mixed = (a, b, share) => along(scaled(a, 1 - share), b, share);
const isDark = (colour) => dot(colour, [0.299, 0.587, 0.114]) < 128;

/** The customary colours, by atomic number. */
const ELEMENT_COLOURS = {
  1: "#f2f2f2", 5: "#f2a9a0", 6: "#5c636e", 7: "#3562e0", 8: "#e5352b", 9: "#9bdc5a", 11: "#a566e0",
  13: "#b9aeb4", 14: "#e0bd8f", 15: "#f58a1f", 16: "#f0d030", 17: "#3dc24a", 18: "#7fcbdd",
  26: "#d4693a", 29: "#c47d3c", 35: "#9e3028", 47: "#c3c7cf", 53: "#86309c", 78: "#c4c8dc", 79: "#eab933",
};

/** The first seven stay apart under the common kinds of colour blindness (Okabe and Ito). */
const DISTINCT_COLOURS = [
  "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#7a52c7",
  "#8c613c", "#9acd5a", "#b0b7c3", "#a3194b", "#19c7c0", "#ffb59e", "#3c4a8c", "#66701f",
].map(rgb);

const distinctColour = (index) => DISTINCT_COLOURS[index % DISTINCT_COLOURS.length];

function speciesColour(species, index) {
  return species.number in ELEMENT_COLOURS ? rgb(ELEMENT_COLOURS[species.number]) : distinctColour(index + 4);
}

/** Maps x, y and z to red, green and blue, in few enough steps that atoms share their sprites. */
const placeColour = (place, radius) => place.map((x) => 140 + 50 * Math.round((2.4 * x) / radius));

/** From no deviation to the largest. Each is darker than the last, so the order survives in grey. */
const SCALE_COLOURS = ["#fbf6d8", "#d5ebb3", "#9ed6b4", "#62bfc3", "#3f9fd0", "#3f78cf", "#5a45c0"].map(rgb);

const AXIS_COLOURS = { 2: "#12946b", 3: "#e07b00", 4: "#8a55d6", 5: "#d23c3c", 6: "#2a6fdb" };
const SPARE_AXIS_COLOURS = ["#b0489c", "#8c7a1e", "#14909e", "#a3194b"];
const PLANE_COLOURS = ["#2f8fd0", "#c9962b", "#9b6fdc", "#3fa66b"];

/** Gives each class of axes or planes a colour of its own: for an axis, that of its order if it is free. */
class ElementColours {
  constructor() {
    this.given = new Map();
  }

  ofAxis(each, order) {
    return this.first(each, [AXIS_COLOURS[order], ...SPARE_AXIS_COLOURS].filter(Boolean));
  }

  ofPlane(each) {
    return this.first(each, PLANE_COLOURS);
  }

  first(each, choices) {
    if (!this.given.has(each)) {
      const taken = [...this.given.values()];
      this.given.set(each, choices.find((colour) => !taken.includes(colour)) ?? choices[0]);
    }
    return this.given.get(each);
  }
}

/** The style sheet's colours, which follow the reader's light or dark setting. */
function currentTheme() {
  const style = getComputedStyle(document.documentElement);
  const names = ["card", "ink", "muted", "bond", "trail", "overlay"];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
}

/** The light colours, whatever the reader's setting. */
function paperTheme() {
  document.documentElement.classList.add("paper");
  const theme = currentTheme();
  document.documentElement.classList.remove("paper");
  return theme;
}
