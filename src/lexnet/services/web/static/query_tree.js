// A query in LQL's tree notation, as nodes { name, value, children } that a form can edit.

const BRANCH = /^([ |]*)\+-("(?:[^"]|"")*"|[\w\p{L}-]+)\s*(.*)$/u;

// Gives { header, root, conditions }, or null for a text that the template cannot show whole.
export function read(text) {
  const [drawn, conditions = ""] = text.trim().split(/\n\s*CONDITIONS\s*\n/);
  const [header, first = "", ...lines] = drawn.trimEnd().split("\n");
  const top = first.match(/^entry\b\s*(.*)$/);
  const branches = lines.map((line) => line.match(BRANCH));
  if (!top || branches.includes(null) || conditions.includes("\n")) return null;
  const root = { name: "entry", value: top[1], children: [] };
  const open = [{ column: -1, node: root }];
  for (const [, margin, name, value] of branches) {
    while (open.at(-1).column >= margin.length) open.pop();
    const node = { name, value, children: [] };
    open.at(-1).node.children.push(node);
    open.push({ column: margin.length, node });
  }
  return { header, root, conditions: conditions.trim() };
}

// Branches in which nothing is filled in are left out.
export function write({ header, root, conditions }) {
  const box = conditions.trim() ? ["", "CONDITIONS", `  ${conditions.trim()}`] : [];
  return [header, ...drawn(root), ...box].join("\n");
}

function drawn(node) {
  const filled = node.children.filter(isFilled);
  const below = filled.flatMap((child) => {
    const [first, ...rest] = drawn(child);
    const margin = child === filled.at(-1) ? "  " : "| ";
    return [`+-${first}`, ...rest.map((line) => margin + line)];
  });
  return [`${node.name} ${node.value}`.trim(), ...below];
}

function isFilled(node) {
  return node.value.trim() !== "" || node.children.some(isFilled);
}

// The node with blanks for all that the design has and it lacks.
export function completed(node, blank) {
  const unknown = node.children.filter((own) => !blank.children.some((b) => b.name === own.name));
  const known = blank.children.flatMap((model) => {
    const own = node.children.filter((child) => child.name === model.name);
    return own.length ? own.map((child) => completed(child, model)) : [structuredClone(model)];
  });
  return { ...node, children: [...known, ...unknown] };
}

export function copy(parent, node) {
  const twin = structuredClone(node);
  parent.children.splice(parent.children.indexOf(node) + 1, 0, twin);
  return twin;
}

export function remove(parent, node) {
  parent.children.splice(parent.children.indexOf(node), 1);
  return parent;
}

// One place up (-1) or down (1); past its last sibling, into the next copy of its parent.
export function move(root, parent, node, by) {
  const place = parent.children.indexOf(node) + by;
  if (place >= 0 && place < parent.children.length) {
    remove(parent, node).children.splice(place, 0, node);
    return node;
  }
  const paths = new Map(withPaths(root, ""));
  const homes = [...paths.keys()].filter((other) => paths.get(other) === paths.get(parent));
  const home = homes[homes.indexOf(parent) + by];
  if (home) {
    remove(parent, node);
    home.children.splice(by > 0 ? 0 : home.children.length, 0, node);
  }
  return node;
}

function withPaths(node, above) {
  const path = `${above}.${node.name}`;
  return [[node, path], ...node.children.flatMap((child) => withPaths(child, path))];
}
