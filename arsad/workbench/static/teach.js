// From a box on the sheet to a symbol's YAML.

import { ask, byId, counted, element, pick, rectangle, reported, shape, tell } from "./common.js";
import { makeEditor } from "./editor.js";

let shown, matches;

const editor = makeEditor(byId("draft"), (name, text) => ask(`${shown.url}/try`, { name, text }), (answer) => {
  if (answer.picture) byId("picture").src = answer.picture;
  matches.replaceChildren(...(answer.matches ?? []).map(rectangle));
  byId("found").textContent = answer.matches ? `${counted(answer.matches.length, "match", "matches")} on this page` : "Not tried";
});

export function showTeaching(page) {
  shown = page;
  matches = shown.svg.appendChild(shape("g", { class: "overlay matches" }));
  byId("mark").parentElement.hidden = shown.page.domain !== "assembly";
}

export const retrySymbol = editor.tryOut;

export async function learn(name, box, more = {}) {
  if (!name || !editor.mayLeave(name)) return;
  byId("name").value = name;
  tell(`Learning ${name}`);
  const same = name === editor.draft.name;
  const { text, notes, warnings } = await ask(`${shown.url}/learn`, { name, box, text: same ? editor.text() : null, ...more });
  tell("");
  editor.edit(name, text, same ? editor.draft.saved : "");
  byId("notes").replaceChildren(...notes.map((note) => element("li", {}, note)), ...warnings.map((text) => element("li", { className: "warning" }, text)));
}

async function learnFromABox(counter) {
  const box = await pick(shown, "Drag a box close round the symbol.");
  const name = box && (byId("name").value.trim() || prompt("What is this symbol called?")?.trim());
  await learn(name, box, { counter, mark: byId("mark").checked && shown.page.domain === "assembly" });
}

byId("example").onclick = reported(() => learnFromABox(false));
byId("counter").onclick = reported(() => learnFromABox(true));
byId("name").onchange = reported(async ({ target }) => {
  const name = target.value.trim();
  if (name === editor.draft.name || ![...byId("own").options].some((option) => option.value === name) || !editor.mayLeave(name)) return;
  const { text } = await ask(`/symbols/${encodeURIComponent(name)}`);
  byId("notes").replaceChildren();
  byId("mark").checked = /^mark: true/m.test(text);
  editor.edit(name, text, text);
});
byId("save").onclick = reported(async () => {
  const text = editor.text();
  const { name, path } = await ask("/symbols", { name: editor.draft.name, text });
  Object.assign(editor.draft, { name, saved: text });
  byId("name").value = name;
  await shown.readAgain();
  tell(`Saved ${path}`);
});
