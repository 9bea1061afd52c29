// A table whose rows play something in the picture. It is one tab stop, within which the arrow keys move.

class PickingTable extends PagedTable {
  /** `cells` builds a row's cells, and wraps the text that names its subject in `picker`. */
  constructor(section, player, { headings, size, perPage, subject, cells }) {
    const row = (index) => {
      const attributes = { class: "picker", tabindex: index % perPage ? -1 : 0, "aria-pressed": subject(index) === player.subject };
      const made = node("tr", { "data-index": index }, cells(index, (text) => node("button", attributes, text)));
      made.onclick = (event) => {
        if (event.target.closest("input, button.opener")) return;
        made.querySelector(".picker").focus({ preventScroll: true });
        player.pick(subject(index));
        byId("canvas").scrollIntoView({ block: "nearest" });
      };
      return made;
    };
    super(section, { headings, size, perPage, row });
    player.listeners.push(() => {
      for (const each of this.body.children) {
        each.querySelector(".picker").setAttribute("aria-pressed", subject(Number(each.dataset.index)) === player.subject);
      }
    });
    this.bindKeys();
  }

  bindKeys() {
    const controls = (within) => [...within.querySelectorAll("button, input:enabled")];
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

/** Shows one of the tables beside the picture at a time. The last one is what the page was asked for. */
function showTabs(sections) {
  if (sections.length === 1) return;
  const choose = (chosen) => sections.forEach((section, k) => {
    section.hidden = section !== chosen;
    tabs[k].setAttribute("aria-current", section === chosen);
  });
  const tabs = sections.map((section) => {
    const tab = node("button", { "aria-controls": section.id }, section.querySelector("h2").textContent);
    tab.onclick = () => choose(section);
    return tab;
  });
  byId("tabs").append(...tabs);
  byId("tabs").hidden = false;
  choose(sections.at(-1));
}
