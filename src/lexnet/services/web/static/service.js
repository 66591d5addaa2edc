// Talking to the service, and telling the user how it went.

const SECONDS_SHOWN = 6;
let fading;

export function tell(message, { failed = false, lasting = false } = {}) {
  const status = document.getElementById("status");
  status.textContent = message;
  status.classList.toggle("failed", failed);
  clearTimeout(fading);
  if (!lasting) fading = setTimeout(() => (status.textContent = ""), SECONDS_SHOWN * 1000);
}

// Gives the response, or throws the service's own message.
async function ask(address, options) {
  const response = await fetch(address, options).catch(() => {
    throw new Error("lexnet does not answer; is `lexnet serve` still running?");
  });
  if (!response.ok) throw new Error((await response.json()).detail);
  return response;
}

// Gives the answer, or null once the user has been told that nothing was saved.
export async function send(method, address, body) {
  const headers = { "Content-Type": "application/json" };
  try {
    const response = await ask(address, { method, headers, body: JSON.stringify(body) });
    return await response.json();
  } catch (error) {
    tell(`Not saved: ${error.message}`, { failed: true, lasting: true });
    return null;
  }
}

const latest = new WeakMap();

// Puts a part of a page, which the service has typeset and escaped, into an element.
// Says whether it did: a slow answer never replaces a later one.
export async function fill(element, address) {
  const request = ask(address).then((response) => response.text());
  latest.set(element, request);
  element.setAttribute("aria-busy", "true");
  try {
    const html = await request;
    if (latest.get(element) !== request) return false;
    element.innerHTML = html;
    return true;
  } catch (error) {
    tell(error.message, { failed: true });
    return false;
  } finally {
    if (latest.get(element) === request) element.removeAttribute("aria-busy");
  }
}
