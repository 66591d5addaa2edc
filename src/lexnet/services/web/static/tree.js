// The tree of a sprout or a filter: unfolding, cutting, and saving it as a feature.

import { onKeys } from "./keys.js";
import { fill, send, tell } from "./service.js";

const MOST_ROOTS_UNFOLDED = 3;
const tree = document.querySelector(".tree");

function part(item, selector) {
  return item?.querySelector(`:scope > .line > ${selector}`);
}

async function unfold(item, isOpen) {
  const branches = item?.querySelector(":scope > ul");
  if (!branches) return;
  part(item, ".toggle").setAttribute("aria-expanded", isOpen);
  branches.hidden = !isOpen;
  if (isOpen && !branches.children.length) await fill(branches, branches.dataset.branches);
}

function isUnfolded(item) {
  return part(item, ".toggle")?.getAttribute("aria-expanded") === "true";
}

function sendCut(node, isCut) {
  const { dictionary, pos, roots, name } = JSON.parse(tree.dataset.asked);
  if (tree.dataset.kind === "filter") {
    return send("POST", "/api/filter/reject", { dictionary, pos, name, words: [node], undo: !isCut });
  }
  const decision = isCut ? "prune" : null;
  return send("POST", "/api/sprout/prune", { dictionary, pos, roots, nodes: [node], decision });
}

async function toggleCut(item) {
  if (!part(item, ".cutter")) return;
  const node = item.dataset.node;
  const isCut = !item.classList.contains("cut");
  if (!(await sendCut(node, isCut))) return;
  // A word may grow from several others.
  for (const same of tree.querySelectorAll("li")) {
    if (same.dataset.node !== node || !part(same, ".cutter")) continue;
    same.classList.toggle("cut", isCut);
    part(same, ".cutter").setAttribute("aria-pressed", isCut);
  }
  tell(isCut ? `${node} is out. The same button brings it back.` : `${node} is back.`);
}

async function saveFeature(event) {
  event.preventDefault();
  const asked = { ...JSON.parse(tree.dataset.asked), feature: event.target.elements.feature.value };
  tell("Saving…", { lasting: true });
  const saved = await send("POST", `/api/${tree.dataset.kind}/feature`, asked);
  if (saved) tell(`The feature ${saved.feature} is on ${saved.senses.toLocaleString("en")} senses.`);
}

function current() {
  return document.activeElement.closest(".tree li");
}

function step(by) {
  const lines = [...tree.querySelectorAll(".line")].filter((line) => line.offsetParent);
  lines[current() ? lines.indexOf(current().firstElementChild) + by : 0]?.focus();
}

function foldOrGoUp() {
  if (isUnfolded(current())) unfold(current(), false);
  else current()?.parentElement.closest("li")?.firstElementChild.focus();
}

if (tree) {
  tree.addEventListener("click", ({ target }) => {
    const item = target.closest("li");
    if (target.matches("button.toggle")) unfold(item, !isUnfolded(item));
    if (target.matches(".cutter")) toggleCut(item);
  });
  document.getElementById("save-feature").addEventListener("submit", saveFeature);
  onKeys({
    arrowdown: () => step(1),
    arrowup: () => step(-1),
    arrowright: () => unfold(current(), true),
    arrowleft: foldOrGoUp,
    p: () => toggleCut(current()),
  });
  const growing = tree.querySelectorAll(":scope > li:has(> ul)");
  if (growing.length <= MOST_ROOTS_UNFOLDED) growing.forEach((root) => unfold(root, true));
}
