// A YAML editor whose text is tried on the sheet as it is typed, with its faults shown in place.

import { element, reported } from "./common.js";

const PAUSE = 250; // milliseconds after the last key

// `root` holds its elements. `attempt(name, text)` asks the server, and `show(answer)` is given what that says.
export function makeEditor(root, attempt, show) {
  const [area, marks, list, save] = ["textarea", "pre", ".problems", ".save"].map((each) => root.querySelector(each));
  const draft = { name: null, saved: "" };
  let timer, trying = false, stale = false;
  const unsaved = () => area.value !== draft.saved;

  // One request at a time; an answer that is out of date is dropped.
  const tryOut = reported(async () => {
    stale = trying;
    if (trying || !draft.name) return;
    trying = true;
    const text = area.value;
    root.querySelector("[role=status]").textContent = "Trying it on the sheet";
    const answer = await attempt(draft.name, text).finally(() => { trying = false; });
    if (stale || text !== area.value) return tryOut();
    showProblems(answer.problems);
    save.disabled = answer.problems.some((problem) => !problem.warning);
    show(answer);
  });

  function showProblems(problems) {
    const lines = area.value.split("\n");
    marks.replaceChildren(...lines.flatMap((text, index) => {
      const problem = problems.find(({ line }) => line === index + 1);
      const start = problem?.column ? problem.column - 1 : Math.max(text.search(/\S/), 0);
      return [problem ? element("mark", {}, text.slice(0, start), element("u", {}, text.slice(start)), element("i", {}, problem.says)) : "", "\n"];
    }), "\n\n");
    area.onscroll();
    list.replaceChildren(...problems.map(({ line, column, says, warning }) => element("li", {
      className: warning ? "warning" : "",
      onclick() {
        const at = lines.slice(0, (line ?? 1) - 1).reduce((sum, text) => sum + text.length + 1, (column ?? 1) - 1);
        area.focus();
        area.setSelectionRange(at, at);
      },
    }, line ? `Line ${line}: ${says}` : says)));
  }

  area.onscroll = () => marks.scrollTo(area.scrollLeft, area.scrollTop);
  area.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(tryOut, PAUSE);
  };
  window.addEventListener("beforeunload", (event) => { if (unsaved()) event.preventDefault(); });
  return {
    draft,
    tryOut,
    text: () => area.value,
    mayLeave: (name) => name === draft.name || !unsaved() || confirm(`Give up the unsaved changes to ${draft.name}?`),
    edit(name, text, saved) {
      Object.assign(draft, { name, saved });
      area.value = text;
      root.hidden = false;
      tryOut();
    },
  };
}
