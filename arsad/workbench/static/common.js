// Requests, elements, and picking places on the sheet.

export const byId = (id) => document.getElementById(id);

export async function ask(url, body, method = body === undefined ? "GET" : "POST") {
  const payload = body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(url, { method, body: payload, headers: { "X-Arsad": "1" } }).catch(() => {
    throw new Error("The workbench does not answer; is 'arsad serve' still running?");
  });
  const answer = await response.json().catch(() => ({ error: response.statusText }));
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

export const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

export function tell(text, isError = false) {
  byId("status").textContent = text;
  byId("status").classList.toggle("error", isError);
}

// An event handler whose failure is shown to the user.
export const reported = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (error) {
    tell(error.message, true);
  }
};

// Children are nodes or plain text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function shape(tag, attributes = {}) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export const rectangle = ([x0, y0, x1, y1]) =>
  shape("rect", { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) });

let cancelPick = () => {};

// Resolves to the box that is dragged, which is empty for a click; or to null on Escape.
export function pick({ svg, viewer, page }, prompt) {
  cancelPick();
  tell(`${prompt} Escape cancels.`);
  svg.dataset.tool = "pick";
  const band = svg.appendChild(shape("g", { class: "overlay dragged" }));
  const listening = new AbortController();
  const on = (target, type, listener) => target.addEventListener(type, listener, { signal: listening.signal });
  const place = (event) => {
    const { x, y } = viewer.onSheet(event.clientX, event.clientY);
    return [x, y].map((value, axis) => Math.round(Math.min(Math.max(value, 0), page.size[axis])));
  };
  return new Promise((resolve) => {
    let start = null;
    function finish(box) {
      listening.abort();
      band.remove();
      delete svg.dataset.tool;
      cancelPick = () => {};
      tell("");
      resolve(box);
    }
    cancelPick = () => finish(null);
    on(document, "keydown", (event) => event.key === "Escape" && finish(null));
    on(svg, "pointerdown", (event) => {
      start = place(event);
      svg.setPointerCapture(event.pointerId);
    });
    on(svg, "pointermove", (event) => start && band.replaceChildren(rectangle([...start, ...place(event)])));
    on(svg, "pointerup", (event) => start && finish([...start, ...place(event)]));
  });
}
