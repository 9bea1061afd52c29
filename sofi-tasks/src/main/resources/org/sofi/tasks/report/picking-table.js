// A table whose rows play something in the picture. It is one tab stop, within which the arrow keys move.

class PickingTable extends PagedTable {
  /** `cells` builds a row's cells, and wraps the text that names its subject in `picker`. */
  constructor(section, player, { headings, size, perPage, subject, cells, current }) {
    const isPicked = (index) => [player.subject, player.subject?.parent].includes(subject(index));
    const row = (index) => {
      const attributes = { class: "picker", tabindex: index % perPage ? -1 : 0, "aria-pressed": isPicked(index) };
      const made = node("tr", { "data-index": index, "aria-current": index === current ? true : null }, cells(index, (text) => node("button", attributes, text)));
      made.onclick = (event) => {
        if (event.target.closest("input, button:not(.picker)")) return;
        made.querySelector(".picker").focus({ preventScroll: true });
        player.pick(subject(index));
        byId("canvas").scrollIntoView({ block: "nearest" });
      };
      return made;
    };
    super(section, { headings, size, perPage, row });
    // Firefox would make a table that scrolls a second tab stop.
    this.scroller.tabIndex = -1;
    player.listeners.push(() => {
      for (const each of this.body.children) {
        each.querySelector(".picker").setAttribute("aria-pressed", isPicked(Number(each.dataset.index)));
      }
    });
    this.bindKeys();
  }

  bindKeys() {
    const controls = (within) => [...within.querySelectorAll("button:enabled, input:enabled")];
    const down = (rows) => ({ target }) =>
      this.reveal(clamp(Number(target.closest("tr").dataset.index) + rows, 0, this.size - 1)).querySelector(".picker").focus();
    const sideways = (step) => ({ target }) => {
      const inRow = controls(target.closest("tr"));
      inRow[inRow.indexOf(target) + step]?.focus();
    };
    onKeys(this.body, {
      arrowdown: down(1), arrowup: down(-1), pagedown: down(10), pageup: down(-10),
      home: down(-Infinity), end: down(Infinity), arrowleft: sideways(-1), arrowright: sideways(1),
    });
    this.body.addEventListener("focusin", (event) => {
      for (const control of controls(this.body)) control.tabIndex = control === event.target ? 0 : -1;
    });
  }
}

/** Shows one of the tables beside the picture at a time. A table gets its tab when it is first chosen. */
class Tabs {
  constructor() {
    this.tabs = new Map();
  }

  choose(chosen) {
    if (!this.tabs.has(chosen)) {
      const tab = node("button", { "aria-controls": chosen.id }, chosen.querySelector("h2").firstChild.textContent);
      tab.onclick = () => this.choose(chosen);
      this.tabs.set(chosen, tab);
      byId("tabs").append(tab);
    }
    byId("tabs").hidden = this.tabs.size === 1;
    for (const [section, tab] of this.tabs) {
      section.hidden = section !== chosen;
      tab.setAttribute("aria-current", section === chosen);
    }
  }
}
