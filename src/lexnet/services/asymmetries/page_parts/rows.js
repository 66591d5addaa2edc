// The report's data, and one row drawn with both of its entries. Words are only ever set as text.
const data = JSON.parse(document.getElementById("data").textContent);
const names = data.summary.dictionaries.map((side) => side.dictionary);
const entries = new Map(names.map((name, side) => [name, new Map(data.entries[side])]));
const rows = data.rows.map((cells, index) => {
  const row = { index };
  data.fields.forEach((field, column) => (row[field] = cells[column]));
  return row;
});

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function sensesOf(dictionary, headword) {
  return (entries.get(dictionary).get(headword) ?? []).map(([id, pos, labels, definition, words]) => ({
    id, pos, labels, definition,
    words: new Map(words.map((word) => (Array.isArray(word) ? word : [word, ""]))),
  }));
}

function rowView(row) {
  const back = names.find((name) => name !== row.dictionary) ?? row.dictionary;
  const own = sensesOf(row.dictionary, row.headword);
  const other = sensesOf(back, row.target_entry);
  const source = own.find((sense) => sense.id === row.sense && sense.words.has(row.target));
  const place = other.find((sense) => sense.id && sense.id === row.target_sense);
  const isShared = (word) => back === row.dictionary && source.words.has(word) && place?.words.has(word);

  const left = entryView(row.headword, row.dictionary, own.map((sense) =>
    senseView(sense, sense === source, (word) => (word === row.target ? "target" : isShared(word) && "shared"))));
  const right = entryView(row.target_entry ?? row.target, back, other.map((sense) =>
    senseView(sense, sense === place, (word) => isShared(word) && "shared")));
  showProposal(right, row);
  const article = element("article", "", findingView(row), left, right);
  article.firstChild.append(verdictControls(row, article));
  return article;
}

function findingView(row) {
  const facts = ` · ${row.status} · score ${row.score.toFixed(2)} · no. ${(row.index + 1).toLocaleString("en")}`;
  return element("div", "",
    element("h2", "", element("bdi", "", row.headword), " → ", element("bdi", "", row.target)),
    element("p", "", element("span", "cause", row.cause), element("small", "", facts)),
    element("p", "evidence", row.evidence),
    element("p", "fix", row.fix));
}

function entryView(headword, dictionary, senses) {
  return element("section", "entry", element("h3", "", headword, element("small", "", dictionary)), ...senses);
}

function senseView(sense, isMeant, markOf) {
  const number = sense.id?.slice(sense.id.lastIndexOf(".") + 1);
  const lead = [sense.pos, number, sense.labels && `(${sense.labels})`].filter(Boolean).join(" ");
  const line = element("p", isMeant ? "meant" : "", element("small", "", lead), " ");
  if (sense.definition) line.append(element("i", "", sense.definition), " ");
  [...sense.words].forEach(([word, note], position) => {
    const mark = isMeant && markOf(word);
    line.append(position ? ", " : "", mark ? element("mark", mark, word) : element("bdi", "", word));
    if (note) line.append(element("small", "", ` (${note})`));
  });
  return line;
}

function showProposal(entry, row) {
  const addition = element("ins", "", `+ ${row.headword}`);
  const place = entry.querySelector(".meant");
  if (place) place.append(" ", addition);
  else if (row.status === "no-return") entry.append(element("p", "meant", element("small", "", "new sense "), addition));
  else if (!row.target_entry) entry.append(element("p", "meant", element("small", "", "no entry yet "), addition));
}

function scrollToMeantSenses(container) {
  const offsets = [...container.querySelectorAll(".meant")].map((sense) =>
    [sense.parentNode, sense.offsetTop + sense.offsetHeight + 8 - sense.parentNode.clientHeight]);
  for (const [entry, offset] of offsets) entry.scrollTop = offset;
}
