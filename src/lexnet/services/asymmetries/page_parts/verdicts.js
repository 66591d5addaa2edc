// Verdicts given on the page. The browser keeps them, and they are saved as a file for lexnet.
const storageKey = `lexnet-verdicts-${document.body.dataset.report}`;
const saveButton = document.getElementById("save");
const changed = new Map(storedVerdicts());
let isUnsaved = false;

function storedVerdicts() {
  try {
    return JSON.parse(localStorage.getItem(storageKey)) ?? [];
  } catch {
    return [];
  }
}

function record(row) {
  changed.set(row.index, { verdict: row.verdict, note: row.note });
  showSaveButton();
  try {
    localStorage.setItem(storageKey, JSON.stringify([...changed]));
  } catch {
    // With no storage, leaving the page would lose them.
    isUnsaved = true;
  }
}

function verdictControls(row, article) {
  const buttons = [["accept", "Accept"], ["reject", "Reject"]].map(([value, label]) =>
    Object.assign(element("button", "", label), { value }));
  const show = () => {
    article.dataset.verdict = row.verdict ?? "";
    for (const button of buttons) button.setAttribute("aria-pressed", button.value === row.verdict);
  };
  for (const button of buttons) {
    button.onclick = () => {
      row.verdict = row.verdict === button.value ? null : button.value;
      record(row);
      show();
    };
  }
  show();
  return element("div", "decide", ...buttons, noteField(row));
}

function noteField(row) {
  const field = Object.assign(element("input"), { placeholder: "Note", ariaLabel: "Note", value: row.note ?? "" });
  field.oninput = () => {
    row.note = field.value;
    record(row);
  };
  return field;
}

function showSaveButton() {
  saveButton.disabled = !changed.size;
  saveButton.textContent = changed.size ? `Save verdicts (${changed.size})` : "Save verdicts";
}

function csvCell(value) {
  const text = value ?? "";
  // An apostrophe keeps a spreadsheet from running text as a formula.
  const guarded = /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return `"${guarded.replaceAll('"', '""')}"`;
}

function saveVerdicts() {
  const columns = ["dictionary", "headword", "sense", "target", "verdict", "note"];
  const decided = [...changed.keys()].map((index) => ({ ...rows[index], verdict: rows[index].verdict ?? "open" }));
  const lines = [columns, ...decided.map((row) => columns.map((name) => row[name]))];
  const text = "\ufeff" + lines.map((cells) => cells.map(csvCell).join(",") + "\r\n").join("");
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(element("a"), { href, download: "verdicts.csv" }).click();
  isUnsaved = false;
}

for (const [index, decided] of changed) Object.assign(rows[index], decided);
saveButton.onclick = saveVerdicts;
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
showSaveButton();
