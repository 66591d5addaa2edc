// Single keys as commands.

// `actions` maps a key's name, in lower case, to what it does. Keys typed into a field are text.
export function onKeys(actions) {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key?.toLowerCase()];
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (!action || isModified || event.target.closest("input, textarea, select")) return;
    event.preventDefault();
    action(event);
  });
}
