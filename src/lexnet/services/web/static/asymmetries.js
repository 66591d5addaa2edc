// Reviewing one-way links, a key for each verdict.

import { onKeys } from "./keys.js";
import { send, tell } from "./service.js";

const links = [...document.querySelectorAll(".link")];
const nextPage = document.querySelector("a[rel=next]");
const decided = [];
// Verdicts are sent one after another, so that quick keys neither overtake nor lose each other.
let sending = Promise.resolve();

function current() {
  return links.find((link) => link.open);
}

function show(link) {
  if (!link) return;
  link.open = true;
  link.querySelector("summary").focus({ preventScroll: true });
  link.scrollIntoView({ block: "nearest" });
}

function step(by) {
  const link = links[links.indexOf(current()) + by];
  if (link) show(link);
  else if (by > 0 && nextPage) turnPage();
}

async function turnPage() {
  await sending;
  const here = new URLSearchParams(location.search);
  const next = new URL(nextPage.href);
  // The rows that were decided here have left the list.
  const gone = here.has("decided") ? [] : links.filter((link) => link.dataset.verdict !== "open");
  next.searchParams.set("offset", next.searchParams.get("offset") - gone.length);
  location.assign(next);
}

// With no verdict, the note is saved beside whichever verdict stands by then.
function save(link, verdict) {
  sending = sending.then(async () => {
    const given = { verdict: verdict ?? link.dataset.verdict, note: link.querySelector("input").value };
    const saved = await send("POST", "/api/asymmetries/verdict", { ...JSON.parse(link.dataset.link), ...given });
    if (saved) link.dataset.verdict = given.verdict;
    else show(link);
    return saved;
  });
  return sending;
}

async function decide(link, verdict) {
  if (!link) return;
  const saved = save(link, verdict);
  if (verdict === "open") return;
  decided.push(link);
  if (link !== links.at(-1)) step(1);
  else if ((await saved) && nextPage) turnPage();
}

function undo() {
  const link = current()?.dataset.verdict === "open" ? decided.pop() : current();
  show(link);
  decide(link, "open");
}

for (const link of links) {
  for (const button of link.querySelectorAll("button")) {
    button.addEventListener("click", () => decide(link, button.value));
  }
  link.querySelector("input").addEventListener("change", async () => {
    if (await save(link)) tell("The note is saved.");
  });
}

nextPage?.addEventListener("click", (event) => {
  event.preventDefault();
  turnPage();
});

onKeys({
  a: (event) => event.repeat || decide(current(), "accept"),
  r: (event) => event.repeat || decide(current(), "reject"),
  u: undo,
  j: () => step(1),
  k: () => step(-1),
});
