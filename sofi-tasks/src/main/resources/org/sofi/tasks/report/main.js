// Fills the page from the report's data, and connects the controls.

const { found, ...parts } = JSON.parse(byId("data").textContent);
const report = { ...found, ...parts };
report.operations = operationsOf(report);
const viewer = new Viewer(byId("canvas"), report);
bindDisplay(viewer, report);
const player = new Player(viewer, report);
const tabs = new Tabs();

showSummary(report, viewer.molecule);
showOperations(byId("operations"), report, player);
if (report.modes) showModes(byId("modes"), report, player);
if (report.match) showMatch(byId("match"), report, player);
// The last of these is what the page was asked for.
for (const part of ["operations", "modes", "match"]) if (report[part]) tabs.choose(byId(part));
showLadder(byId("ladder"), report, player);
showDeviations(byId("deviations"), player, tabs);
showVibrations(byId("vibrations"), report);
showCharacters(byId("characters"), report);

followPointers(byId("canvas"), viewer.camera, (x, y) => player.follow(viewer.atomAt(x, y)));
onKeys(byId("canvas"), {
  ...cameraKeys(viewer.camera),
  " ": () => player.toggle(),
  n: () => player.followNext(1),
  p: () => player.followNext(-1),
});
onKeys(document, {
  escape: () => {
    player.follow(null);
    player.pick(null);
  },
});
byId("zoom-in").onclick = () => viewer.camera.zoomBy(ZOOM_STEP);
byId("zoom-out").onclick = () => viewer.camera.zoomBy(1 / ZOOM_STEP);
byId("reset").onclick = () => viewer.camera.reset();
const setTheme = (printing) => {
  viewer.restyle({ printing, theme: printing ? paperTheme() : currentTheme() });
  viewer.paint(false);
};
matchMedia("(prefers-color-scheme: dark)").onchange = () => setTheme(viewer.state.printing);
addEventListener("beforeprint", () => setTheme(true));
addEventListener("afterprint", () => setTheme(false));
viewer.paint(false);
