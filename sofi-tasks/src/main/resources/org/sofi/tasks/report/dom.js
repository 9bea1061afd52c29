// Builds the page's nodes. Strings become text nodes, so nothing from a file is ever parsed as HTML.

const byId = (id) => document.getElementById(id);

function node(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) made.setAttribute(name, value);
  }
  made.append(...children.flat(Infinity).filter((child) => child != null));
  return made;
}

const note = (...text) => node("p", { class: "note" }, text);
const cell = (content, style) => node("td", { class: style }, content);
const rowHeading = (content) => node("th", { scope: "row" }, content);
const columnHeading = (content, style) => node("th", { scope: "col", class: style }, content);
const joined = (parts, separator) => parts.map((part, k) => (k ? [separator, part] : part));
const whole = (number) => number.toLocaleString("en");
const counted = (number, noun) => `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;

/** A table that shows its rows a page at a time, since a group may have thousands. */
class PagedTable {
  constructor(section, { headings, size, perPage, row }) {
    Object.assign(this, { size, perPage, row, body: node("tbody"), range: node("span", { class: "note" }) });
    this.earlier = this.turner("Previous", -perPage);
    this.later = this.turner("Next", perPage);
    const name = section.querySelector("h2").textContent;
    const table = node("table", { "aria-label": name }, node("thead", {}, node("tr", {}, headings)), this.body);
    this.scroller = node("div", { class: "scroller" }, table);
    section.append(this.scroller);
    this.pager = node("div", { class: "pager" }, this.earlier, this.range, this.later);
    section.append(this.pager);
    this.resize(size);
  }

  /** Builds the rows afresh, and stays where the reader is. */
  resize(size) {
    const { first = 0, scroller: { scrollTop } } = this;
    Object.assign(this, { size, first: null });
    this.pager.hidden = size <= this.perPage;
    this.reveal(clamp(first, 0, Math.max(size - 1, 0)));
    this.scroller.scrollTop = scrollTop;
  }

  turner(text, step) {
    const button = node("button", {}, text);
    button.onclick = () => {
      this.reveal(this.first + step);
      if (button.disabled) (step > 0 ? this.earlier : this.later).focus();
    };
    return button;
  }

  /** Turns to the page that holds a row, and returns the row. */
  reveal(index) {
    const first = index - (index % this.perPage);
    if (first !== this.first) {
      const end = Math.min(first + this.perPage, this.size);
      this.first = first;
      this.body.replaceChildren(...Array.from({ length: end - first }, (_, k) => this.row(first + k)));
      this.range.textContent = `${whole(first + 1)}–${whole(end)} of ${whole(this.size)}`;
      this.earlier.disabled = first === 0;
      this.later.disabled = end === this.size;
      this.scroller.scrollTop = 0;
    }
    return this.body.children[index - first];
  }

  /** Lets the keyboard scroll a table that has no controls of its own. */
  focusable() {
    this.scroller.tabIndex = 0;
    this.scroller.setAttribute("role", "group");
    this.scroller.setAttribute("aria-label", this.scroller.firstChild.getAttribute("aria-label"));
  }
}
