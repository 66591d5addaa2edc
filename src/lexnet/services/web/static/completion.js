// Headwords offered under the search box as a word is typed.

const MOST_OFFERED = 10;
const PAUSE_MS = 80;

export function complete(form, list) {
  const input = form.elements.word;
  let chosen = -1;
  let pause;

  function offer(rows) {
    list.replaceChildren(...rows.map(option));
    list.hidden = rows.length === 0;
    input.setAttribute("aria-expanded", !list.hidden);
    choose(-1);
  }

  function choose(index) {
    chosen = index;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === index));
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  async function refresh() {
    const text = input.value;
    const rows = await completions(text, form.elements.dictionary?.value ?? "");
    if (input.value === text && document.activeElement === input) offer(rows);
  }

  input.addEventListener("input", () => {
    choose(-1);
    clearTimeout(pause);
    pause = setTimeout(refresh, PAUSE_MS);
  });
  input.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (event.key === "Escape") offer([]);
    if (event.key === "Enter" && chosen >= 0) input.value = list.children[chosen].textContent;
    if (count && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      choose(event.key === "ArrowDown" ? (chosen + 1) % count : (chosen > 0 ? chosen : count) - 1);
    }
  });
  input.addEventListener("blur", () => offer([]));
  // A click would come only after the box has lost the focus, and the list with it.
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
    if (!event.target.matches("li")) return;
    input.value = event.target.textContent;
    form.requestSubmit();
  });
}

// Without an answer nothing is offered; the look-up itself will say what is wrong.
async function completions(text, dictionary) {
  if (!text.trim() || /[*?]/.test(text)) return [];
  const query = new URLSearchParams({ text, dictionary, by: "prefix", limit: MOST_OFFERED });
  const response = await fetch(`/api/search?${query}`).catch(() => null);
  return response?.ok ? response.json() : [];
}

function option(row, index) {
  const item = document.createElement("li");
  Object.assign(item, { id: `completion-${index}`, role: "option", textContent: row.word });
  item.dataset.lang = row.lang;
  return item;
}
