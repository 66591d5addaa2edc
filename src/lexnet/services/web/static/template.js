// The template: a dictionary's design as a form, whose subtrees can be copied, moved and deleted.

import { completed, copy, move, read, remove, write } from "./query_tree.js";

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export class Template {
  #lines = new Map();

  // `onChange` is given the query's text after each edit.
  constructor(place, conditions, onChange) {
    this.place = place;
    this.conditions = conditions;
    this.onChange = onChange;
    this.blank = read(place.dataset.blank);
    conditions.addEventListener("input", () => this.#changed());
    this.reset();
  }

  reset() {
    this.show(write({ ...this.blank, root: { ...this.blank.root, children: [] } }));
  }

  // Follows a typed query if it is a tree of this dictionary, and says whether it is.
  show(text) {
    const query = read(text);
    if (query?.header !== this.blank.header) return false;
    this.root = completed(query.root, this.blank.root);
    this.conditions.value = query.conditions;
    this.#draw();
    return true;
  }

  #changed() {
    this.onChange(write({ ...this.blank, root: this.root, conditions: this.conditions.value }));
  }

  #draw() {
    this.#lines.clear();
    this.place.replaceChildren(element("ul", {}, this.#item(this.root, null)));
  }

  #item(node, parent) {
    const input = element("input", { value: node.value, placeholder: " ", spellcheck: false });
    input.addEventListener("input", () => {
      node.value = input.value;
      this.#changed();
    });
    const label = element("label", {}, node.name, input);
    const line = element("div", { className: "line" }, label, ...this.#buttons(node, parent));
    this.#lines.set(node, line);
    const below = node.children.map((child) => this.#item(child, node));
    return element("li", {}, line, element("ul", {}, ...below));
  }

  #buttons(node, parent) {
    if (!parent) return [];
    return [
      this.#button("+", `Copy ${node.name}`, () => copy(parent, node)),
      this.#button("↑", `Move ${node.name} up`, () => move(this.root, parent, node, -1)),
      this.#button("↓", `Move ${node.name} down`, () => move(this.root, parent, node, 1)),
      this.#button("×", `Delete ${node.name}`, () => remove(parent, node)),
    ];
  }

  // `edit` gives the node that gets the focus. After a move it stays on the button, for the next.
  #button(sign, title, edit) {
    const button = element("button", { type: "button", title, ariaLabel: title }, sign);
    button.addEventListener("click", () => {
      const node = edit();
      this.#draw();
      this.#changed();
      const line = this.#lines.get(node);
      const isMove = "↑↓".includes(sign);
      const again = [...line.querySelectorAll("button")].find((other) => other.title === title);
      (isMove ? again : line.querySelector("input")).focus();
    });
    return button;
  }
}
