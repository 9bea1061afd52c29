// Fills the page from the report's data, and connects the controls.

const { found, ...parts } = JSON.parse(byId("data").textContent);
const report = { ...found, ...parts };
report.operations = operationsOf(report);
const viewer = new Viewer(byId("canvas"), report);
const player = new Player(viewer, report);

showSummary(report, viewer.molecule);
bindDisplay(viewer, report);
showOperations(byId("operations"), report, player);
if (report.modes) showModes(byId("modes"), report, player);
if (report.match) showMatch(byId("match"), report, player);
showTabs(["operations", "modes", "match"].filter((part) => report[part]).map(byId));
showLadder(byId("ladder"), report);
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
matchMedia("(prefers-color-scheme: dark)").onchange = () => viewer.update({ theme: currentTheme() });
viewer.paint(false);
