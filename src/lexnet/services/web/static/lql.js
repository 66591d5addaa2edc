// The LQL page: the template and the text, the answer, and saved views.

import { fill, send, tell } from "./service.js";
import { Template } from "./template.js";

const form = document.getElementById("question");
const answer = document.getElementById("answer");
const text = form.elements.query;
let rehearsed;

function question() {
  return { query: text.value, dictionary: form.elements.dictionary.value };
}

async function run() {
  const asked = question();
  const query = `?${new URLSearchParams(asked)}`;
  if (!(await fill(answer, `/part/answer${query}`))) return;
  rehearsed = asked;
  const { line, column } = answer.querySelector(".problem")?.dataset ?? {};
  if (line) pointAt(Number(line), Number(column));
  else answer.scrollIntoView({ block: "nearest" });
}

// Selects the word at a mistake's place. Columns count characters, and a text box UTF-16 units.
function pointAt(line, column) {
  const lines = text.value.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
  const start = before.join("\n").length;
  text.focus();
  text.setSelectionRange(start, start + text.value.slice(start).match(/^\.*[\w-]+|^.?/)[0].length);
}

function setUpTemplate(place) {
  const template = new Template(place, document.getElementById("conditions"), (query) => {
    text.value = query;
  });
  // A query that the template cannot show is kept from being overwritten by it.
  if (text.value) place.closest("details").open = template.show(text.value);
  text.addEventListener("input", () => template.show(text.value));
  document.getElementById("reset").addEventListener("click", () => {
    template.reset();
    text.value = "";
  });
}

function viewAddress(name) {
  return `/api/views/${encodeURIComponent(name)}`;
}

function keepInAddress() {
  const query = `?${new URLSearchParams(question())}`;
  if (query !== location.search) history.pushState(null, "", query);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  keepInAddress();
  run();
});
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});
form.elements.dictionary.addEventListener("change", () => {
  // A drawn tree names its dictionary in its first line.
  const header = `+-${form.elements.dictionary.value}-+`;
  const query = text.value.replace(/^\+-.*-\+$/m, () => header);
  location.search = new URLSearchParams({ ...question(), query });
});
addEventListener("popstate", () => location.reload());

answer.addEventListener("click", async ({ target }) => {
  if (target.id !== "apply") return;
  target.disabled = true;
  if (await send("POST", "/api/lql", rehearsed)) target.closest("p").textContent = "The changes are stored.";
  else target.disabled = false;
});

document.getElementById("save-view").addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!text.value.trim()) return tell("Write the query first.", { failed: true });
  if (!(await send("PUT", viewAddress(event.target.elements.view.value), question()))) return;
  keepInAddress();
  location.reload();
});
for (const button of document.querySelectorAll("[data-view]")) {
  button.addEventListener("click", async () => {
    if (await send("DELETE", viewAddress(button.dataset.view))) button.closest("li").remove();
  });
}

const place = document.getElementById("template");
if (place.dataset.blank) setUpTemplate(place);
if (text.value) run();
