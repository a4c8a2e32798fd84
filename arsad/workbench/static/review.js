// The review list, the corrections that have been made, and undoing them.

import { assemblyForms, missingFromAnAssembly } from "./assembly.js";
import { circuitForms, missingFromACircuit } from "./circuit.js";
import { ask, byId, element, reported } from "./common.js";
import { button, graded, line } from "./forms.js";

const earlier = new Map(); // for each drawing, its corrections as they were before each change
let chosen = null, undo = () => {};

export function showReview(shown) {
  const { page, review, corrections, section, drawing } = shown;
  const history = earlier.get(drawing) ?? earlier.set(drawing, []).get(drawing);

  async function change(method, ...entries) {
    for (const [place, entry] of entries.entries()) {
      await ask(`${drawing}/corrections`, { page: shown.number, ...entry }, method);
      if (!place) history.push(corrections.map((each) => each.entry));
    }
    await shown.readAgain();
  }

  shown.correct = (...entries) => change("POST", ...entries);
  undo = async () => {
    if (!history.length) return;
    await ask(`${drawing}/corrections`, history.pop(), "PUT");
    await shown.readAgain();
  };

  const [formsFor, missing] = page.domain === "circuit" ? [circuitForms, missingFromACircuit] : [assemblyForms, missingFromAnAssembly];
  const showForms = (forms) => byId("correct").replaceChildren(element("h2", {}, "Correct"), ...forms, element("h2", {}, "Add"), ...missing(shown));
  showForms([element("p", { className: "hint" }, "Choose a reading, here or on the drawing.")]);
  section.addEventListener("chosen", ({ detail }) => {
    chosen = { url: shown.url, item: detail };
    showForms(formsFor(shown, detail));
  });
  byId("undo").disabled = !history.length;
  byId("corrections").replaceChildren(
    ...(corrections.length ? [element("h2", {}, "Your corrections")] : []),
    ...corrections.map(({ says, entry }) => line(button("Remove", () => change("DELETE", entry)), says)));
  byId("readings").replaceChildren(...review.map((reading) => {
    const row = element("li", { tabIndex: 0 }, graded(reading), reading.says, ...reading.doubts.map((doubt) => element("span", { className: "doubt" }, doubt)));
    row.dataset.item = reading.item;
    return row;
  }));
  // An item keeps its number from one reading to the next. Other ids may pass to something else.
  const kept = chosen?.url === shown.url && [...page.callouts, ...page.parts_list].some(({ number }) => number === chosen.item);
  if (kept) [...byId("readings").children].find((row) => row.dataset.item === chosen.item)?.click();
}

byId("undo").onclick = reported(() => undo());
document.addEventListener("keydown", reported((event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && !event.target.matches("input, textarea")) return undo();
}));
