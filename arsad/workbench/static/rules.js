// A file of house rules, with the places where each fires lit on the sheet.

import { ask, byId, counted, element, rectangle, reported, shape, tell } from "./common.js";
import { makeEditor } from "./editor.js";

let shown, matches;

const editor = makeEditor(byId("rule-draft"), (name, text) => ask(`${shown.url}/try-rules`, { name, text }), ({ rules }) => {
  const light = (chosen) => matches.replaceChildren(...chosen.flatMap((rule) => rule.matches).map(rectangle));
  light(rules ?? []);
  byId("fired").textContent = rules ? `Fired ${counted(rules.reduce((sum, rule) => sum + rule.fired, 0), "time", "times")} on this page` : "Not tried";
  byId("outcomes").replaceChildren(...(rules ?? []).map((rule) => element("li", { onpointerenter: () => light([rule]), onpointerleave: () => light(rules) },
    element("b", {}, `${rule.name}: ${rule.fired ? counted(rule.fired, "time", "times") : "never"}`),
    ...rule.says.map((text) => element("div", {}, text)))));
});

export function showRules(page) {
  shown = page;
  matches = shown.svg.appendChild(shape("g", { class: "overlay matches of-rules" }));
}

export const retryRules = editor.tryOut;

byId("rule-file").onsubmit = reported(async (event) => {
  event.preventDefault();
  const name = byId("rule-name").value.trim();
  if (name === editor.draft.name || !editor.mayLeave(name)) return;
  const { text, saved } = await ask(`/rules/${encodeURIComponent(name)}`);
  editor.edit(name, text, saved);
});
byId("save-rules").onclick = reported(async () => {
  const text = editor.text();
  const { path } = await ask("/rules", { name: editor.draft.name, text });
  editor.draft.saved = text;
  await shown.readAgain();
  tell(`Saved ${path}`);
});
