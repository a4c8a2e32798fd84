// From a box on the sheet to a symbol's YAML, which is tried on the sheet as it is edited.

import { ask, byId, element, pick, rectangle, reported, shape, tell } from "./common.js";

const PAUSE = 300; // milliseconds after the last key
const editor = byId("yaml");
const marks = document.querySelector(".editor pre");
const draft = { name: null, saved: "" };
let shown, matches, timer, trying = false;

const unsaved = () => editor.value !== draft.saved;
const mayLeave = (name) => name === draft.name || !unsaved() || confirm(`Give up the unsaved changes to ${draft.name}?`);

export function showTeaching(page) {
  shown = page;
  matches = shown.svg.appendChild(shape("g", { class: "overlay matches" }));
  if (draft.name) tryOut();
}

async function learn(counter) {
  const box = await pick(shown, "Drag a box close round the symbol.");
  const name = box && (byId("name").value.trim() || prompt("What is this symbol called?")?.trim());
  if (!name || !mayLeave(name)) return;
  byId("name").value = name;
  tell(`Learning ${name}`);
  const same = name === draft.name;
  const { text, notes, warnings } = await ask(`${shown.url}/learn`, { name, box, counter, text: same ? editor.value : null });
  tell("");
  edit(name, text, same ? draft.saved : "");
  byId("notes").append(...notes.map((note) => element("li", {}, note)), ...warnings.map((text) => element("li", { className: "warning" }, text)));
}

function edit(name, text, saved) {
  Object.assign(draft, { name, saved });
  editor.value = text;
  byId("draft").hidden = false;
  byId("notes").replaceChildren();
  tryOut();
}

// One request at a time; an answer for a text that has since changed is dropped.
const tryOut = reported(async () => {
  if (trying) return;
  const [text, page] = [editor.value, shown];
  trying = true;
  byId("found").textContent = "Trying it on the sheet";
  const answer = await ask(`${page.url}/try`, { name: draft.name, text }).finally(() => { trying = false; });
  if (text !== editor.value || page !== shown) return tryOut();
  showProblems(answer.problems);
  if (answer.picture) byId("picture").src = answer.picture;
  matches.replaceChildren(...(answer.matches ?? []).map(rectangle));
  const count = answer.matches?.length;
  byId("found").textContent = answer.matches ? `${count} match${count === 1 ? "" : "es"} on this page` : "Not tried";
  byId("save").disabled = answer.problems.some((problem) => !problem.warning);
});

function showProblems(problems) {
  const lines = editor.value.split("\n");
  marks.replaceChildren(...lines.flatMap((text, index) => {
    const problem = problems.find(({ line }) => line === index + 1);
    const start = problem?.column ? problem.column - 1 : Math.max(text.search(/\S/), 0);
    return [problem ? element("mark", {}, text.slice(0, start), element("u", {}, text.slice(start)), element("i", {}, problem.says)) : "", "\n"];
  }), "\n\n");
  editor.onscroll();
  byId("problems").replaceChildren(...problems.map(({ line, column, says, warning }) => element("li", {
    className: warning ? "warning" : "",
    onclick() {
      const at = lines.slice(0, (line ?? 1) - 1).reduce((sum, text) => sum + text.length + 1, (column ?? 1) - 1);
      editor.focus();
      editor.setSelectionRange(at, at);
    },
  }, line ? `Line ${line}: ${says}` : says)));
}

editor.onscroll = () => marks.scrollTo(editor.scrollLeft, editor.scrollTop);
editor.oninput = () => {
  clearTimeout(timer);
  timer = setTimeout(tryOut, PAUSE);
};
byId("example").onclick = reported(() => learn(false));
byId("counter").onclick = reported(() => learn(true));
byId("name").onchange = reported(async ({ target }) => {
  const name = target.value.trim();
  if (name === draft.name || ![...byId("own").options].some((option) => option.value === name) || !mayLeave(name)) return;
  const { text } = await ask(`/symbols/${encodeURIComponent(name)}`);
  edit(name, text, text);
});
byId("save").onclick = reported(async () => {
  const text = editor.value;
  const { name, path } = await ask("/symbols", { name: draft.name, text });
  Object.assign(draft, { name, saved: text });
  byId("name").value = name;
  await shown.readAgain();
  tell(`Saved ${path}`);
});
window.onbeforeunload = (event) => { if (unsaved()) event.preventDefault(); };
