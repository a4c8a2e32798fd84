// The review list, and the forms that correct a reading.

import { ask, byId, element, pick, reported } from "./common.js";

const middle = ([x0, y0, x1, y1]) => [(x0 + x1) / 2, (y0 + y1) / 2];
const line = (...children) => element("div", { className: "line" }, ...children);
const button = (text, action) => element("button", { type: "button", onclick: reported(action) }, text);

export function showReview(shown) {
  const { page, review, corrections, section } = shown;

  async function correct(entry, method = "POST") {
    await ask(`${shown.drawing}/corrections`, { page: shown.number, ...entry }, method);
    await shown.readAgain();
  }

  // A button that asks for a place on the sheet, and makes a correction of it.
  const placing = (text, prompt, entry) => button(text, async () => {
    const box = await pick(shown, prompt);
    if (box) await correct(entry(middle(box)));
  });

  function field(label, value, entry, ...more) {
    const input = element("input", { value, required: true, ariaLabel: label });
    if (label === "Kind") input.setAttribute("list", "kinds");
    const onsubmit = reported((event) => {
      event.preventDefault();
      return correct(entry(input.value.trim()));
    });
    return element("form", { className: "line", onsubmit }, label, input, element("button", {}, `Set ${label.toLowerCase()}`), ...more);
  }

  function calloutForms(callout) {
    const at = middle(callout.box);
    const tipTo = (text, tips) => placing(text, "Click inside the part.", (tip) => ({ what: "tips", at, tips: tips(tip) }));
    const moves = callout.tips.map((old, n) =>
      tipTo(callout.tips.length > 1 ? `Move tip ${n + 1}` : "Move the tip", (tip) => callout.tips.with(n, tip)));
    return [
      field("Number", callout.number, (number) => ({ what: "number", at, number }), button("No item", () => correct({ what: "number", at }))),
      line(...moves, tipTo("Add a tip", (tip) => [...callout.tips, tip])),
    ];
  }

  function componentForms(component) {
    const at = middle(component.box);
    const pins = Object.entries(component.pins).map(([pin, net]) => line(
      `Pin ${pin} is on ${net}`,
      placing(`Connect ${pin} to…`, "Click a wire or a pin.", (to) => ({ what: "pin", at, pin, to })),
      button("Disconnect", () => correct({ what: "pin", at, pin }))));
    const none = button("No component", () => correct({ what: "component", at }));
    return [field("Kind", component.kind, (kind) => ({ what: "component", at, kind }), none), ...pins];
  }

  function formsFor(item) {
    const own = (list, key = "id") => list.filter((each) => each[key] === item);
    const crosses = own(page.nodes).filter(() => review.some((entry) => entry.item === item));
    return [
      ...own(page.callouts, "number").flatMap(calloutForms),
      ...own(page.parts, "number").map((part) => field("Kind", part.symbol ?? part.kind, (kind) => ({ what: "part", item, kind }))),
      ...own(page.components).flatMap(componentForms),
      ...crosses.map(({ kind, at }) => line(kind === "junction"
        ? button("These wires only cross", () => correct({ what: "crossing", at }))
        : button("These wires are joined", () => correct({ what: "junction", at })))),
      ...own(page.nets).filter((net) => net.wires.length).map((net) => line(
        placing(`Join ${net.name} to…`, "Click a wire or a pin.", (to) => ({ what: "wire", at: middle(net.wires[0].slice(0, 2).flat()), to })))),
    ];
  }

  function missing() {
    const [noun, what, key] = page.domain === "circuit" ? ["component", "component", "kind"] : ["item number", "number", "number"];
    const input = element("input", { placeholder: `a missed ${noun}`, ariaLabel: `A missed ${noun}` });
    if (key === "kind") input.setAttribute("list", "kinds");
    return line(input, placing("Place it", `Click where the ${noun} stands.`, (at) => ({ what, at, [key]: input.value.trim() })));
  }

  const kinds = element("datalist", { id: "kinds" }, ...shown.kinds.map((value) => element("option", { value })));
  const showForms = (forms) => byId("correct").replaceChildren(element("h2", {}, "Correct"), ...forms, missing(), kinds);
  showForms([element("p", { className: "hint" }, "Choose a reading, here or on the drawing.")]);
  section.addEventListener("chosen", ({ detail }) => showForms(formsFor(detail)));
  byId("corrections").replaceChildren(
    ...(corrections.length ? [element("h2", {}, "Your corrections")] : []),
    ...corrections.map(({ says, entry }) => line(button("Undo", () => correct(entry, "DELETE")), says)));
  byId("readings").replaceChildren(...review.map(({ item, says, doubts, grade }) => {
    const row = element("li", { tabIndex: 0 }, element("span", { className: "grade" }, grade.toFixed(2)), says,
      ...doubts.map((doubt) => element("span", { className: "doubt" }, doubt)));
    row.dataset.item = item;
    return row;
  }));
}
