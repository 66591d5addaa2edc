// What every page does.

import { complete } from "./completion.js";
import { onKeys } from "./keys.js";
import { fill, tell } from "./service.js";

const search = document.getElementById("search");
complete(search, document.getElementById("completions"));
onKeys({
  "/": () => {
    search.elements.word.focus();
    search.elements.word.select();
  },
});

for (const place of document.querySelectorAll("[data-part]")) fill(place, place.dataset.part);

for (const slow of document.querySelectorAll("[data-slow]")) {
  const start = slow.matches("form") ? "submit" : "click";
  slow.addEventListener(start, () => tell(slow.dataset.slow, { lasting: true }));
}
addEventListener("pagehide", () => tell(""));
