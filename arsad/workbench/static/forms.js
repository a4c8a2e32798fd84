// What the forms that correct a reading are made of.

import { element, pick, reported } from "./common.js";

const ANOTHER = "another kind…";

export const middle = ([x0, y0, x1, y1]) => [(x0 + x1) / 2, (y0 + y1) / 2];
export const line = (...children) => element("div", { className: "line" }, ...children);
export const button = (text, action) => element("button", { type: "button", onclick: reported(action) }, text);
export const graded = ({ grade }) => element("span", { className: "grade", title: "Its grade in the result" }, grade.toFixed(2));
export const choice = (label, options, value = options[0]) =>
  Object.assign(element("select", { ariaLabel: label }, ...options.map((each) => element("option", {}, each))), { value });

// A new kind is asked for in so many words, so that a slip of the keys cannot make one.
export function kindChoice(shown, label, value) {
  const select = choice(label, [...new Set([...shown.kinds, shown.page.domain === "circuit" ? "unknown" : "other", value].filter(Boolean)), ANOTHER], value);
  select.onchange = () => {
    if (select.value !== ANOTHER) return;
    const name = prompt("What is the new kind called?")?.trim();
    if (name) select.prepend(element("option", {}, name));
    select.value = name || value;
  };
  return select;
}

// A button that asks for a place on the sheet, and makes a correction of it.
export const placing = (shown, text, prompt, entry) => button(text, async () => {
  const box = await pick(shown, prompt);
  if (box) await shown.correct(entry(middle(box)));
});

// `control` is a text to edit, or a list to choose from.
export function field(shown, label, control, entry, ...more) {
  const input = control instanceof Node ? control : element("input", { value: control ?? "", ariaLabel: label });
  const onsubmit = reported((event) => {
    event.preventDefault();
    return shown.correct(entry(input.value.trim() || undefined));
  });
  return element("form", { className: "line", onsubmit }, element("span", { className: "label" }, label), input, element("button", {}, `Set ${label.toLowerCase()}`), ...more);
}

export const confirming = (shown, reading, entry) =>
  reading.doubts.length ? [button("It is right", () => shown.correct({ what: "confirm", ...entry }))] : [];

// Offers to make a symbol of what has been given another kind.
export const offer = (shown, kind, box) =>
  line(`Corrected to ${kind}.`, button("Make it a symbol", () => shown.teach(kind, box)));
