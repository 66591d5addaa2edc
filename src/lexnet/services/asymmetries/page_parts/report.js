// The chart, the filters and the pages. Only one page of rows is ever in the document.
const PAGE_SIZE = 50;
const control = (id) => document.getElementById(id);
const chosenCauses = new Set();
const bars = new Map(data.summary.causes.map((cause) => [cause.cause, barView(cause)]));
let shown = rows;
let start = 0;

function fold(text) {
  return text.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

function barView({ cause, meaning }) {
  const bar = element("button", "", element("span", "", cause), element("span", "number"),
    element("span", "bar"), element("small", "", meaning));
  bar.onclick = () => {
    if (!chosenCauses.delete(cause)) chosenCauses.add(cause);
    applyFilters();
  };
  return bar;
}

function drawChart(matching) {
  const counts = new Map([...bars.keys()].map((cause) => [cause, 0]));
  for (const row of matching) counts.set(row.cause, counts.get(row.cause) + 1);
  const longest = Math.max(1, ...counts.values());
  for (const [cause, bar] of bars) {
    bar.setAttribute("aria-pressed", chosenCauses.has(cause));
    bar.querySelector(".number").textContent = counts.get(cause).toLocaleString("en");
    bar.querySelector(".bar").style.width = `${(100 * counts.get(cause)) / longest}%`;
  }
}

// Rows of the very word come before those that only contain it.
function searched(text) {
  const key = fold(text.trim());
  if (!key) return rows;
  const containing = rows.filter((row) => (row.key ??= fold(`\n${row.headword}\n${row.target}\n`)).includes(key));
  const isExact = (row) => row.key.includes(`\n${key}\n`);
  return [...containing.filter(isExact), ...containing.filter((row) => !isExact(row))];
}

function applyFilters() {
  const [dictionary, status, verdict] = ["dictionary", "status", "verdict"].map((id) => control(id).value);
  const matching = searched(control("search").value).filter((row) =>
    (!dictionary || row.dictionary === dictionary)
    && (!status || row.status === status)
    && (!verdict || (row.verdict ?? "open") === verdict));
  drawChart(matching);
  shown = chosenCauses.size ? matching.filter((row) => chosenCauses.has(row.cause)) : matching;
  showPage(0);
}

function showPage(first) {
  start = first;
  const page = shown.slice(start, start + PAGE_SIZE);
  const [from, to, total] = [start + 1, start + page.length, shown.length].map((n) => n.toLocaleString("en"));
  const nothing = element("p", "faint", rows.length ? "No row matches." : "There is nothing to report.");
  control("rows").replaceChildren(...(page.length ? page.map(rowView) : [nothing]));
  control("count").textContent = page.length ? `${from}–${to} of ${total}` : "0 rows";
  control("previous").disabled = start === 0;
  control("next").disabled = start + PAGE_SIZE >= shown.length;
  scrollToMeantSenses(control("rows"));
  scrollTo(0, Math.min(scrollY, control("rows").offsetTop - control("filters").offsetHeight));
}

control("chart").append(...bars.values());
control("filters").oninput = applyFilters;
control("filters").onsubmit = (event) => event.preventDefault();
control("previous").onclick = () => showPage(start - PAGE_SIZE);
control("next").onclick = () => showPage(start + PAGE_SIZE);
applyFilters();
