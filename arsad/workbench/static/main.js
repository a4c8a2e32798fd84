// Opens drawings, and sets the workbench's panels into the report's own page.

import { ask, byId, element, reported, tell } from "./common.js";
import { showReview } from "./review.js";
import { retryRules, showRules } from "./rules.js";
import { showBoard } from "./steps.js";
import { learn, retrySymbol, showTeaching } from "./teach.js";

const panels = [...document.querySelectorAll(".panel")];
const main = document.querySelector("main");
let shown = null;
let tab = "review";
let latest = 0;

async function listFolder(chosen = "") {
  const folder = await ask("/folder");
  const option = (name) => element("option", { value: name }, name);
  byId("drawings").replaceChildren(element("option", { value: "", disabled: true }, "Earlier drawings"), ...folder.drawings.map(option));
  byId("drawings").value = chosen;
  byId("own").replaceChildren(...folder.symbols.map(option));
  byId("rule-files").replaceChildren(...folder.rules.map(option));
  return folder;
}

async function upload(file) {
  if (!file) return;
  const { limit } = await ask("/folder");
  if (file.size > limit) throw new Error(`${file.name} is larger than ${limit / 1e6} MB; see --max-upload.`);
  tell(`Sending ${file.name}`);
  await read((await ask(`/drawings?name=${encodeURIComponent(file.name)}`, file)).name, 1);
}

async function read(name, number) {
  const [url, turn] = [`/drawings/${encodeURIComponent(name)}`, ++latest];
  const busy = (on) => {
    main.classList.toggle("busy", on);
    document.querySelector("progress").hidden = !on;
  };
  busy(true);
  try {
    await ask(`${url}/reading`, { domain: byId("domain").value });
    let state;
    while (!(state = await ask(`${url}/reading`)).done && turn === latest) {
      tell(state.rule ? `Page ${state.page}: ${state.fired} rules have fired; now ${state.rule}` : "Getting ready");
    }
    if (turn !== latest) return;
    byId("pages").replaceChildren(...Array.from({ length: state.pages }, (_, n) => element("option", { value: n + 1 }, `Page ${n + 1}`)));
    Object.assign(byId("pages"), { value: number, hidden: state.pages < 2 });
    await listFolder(name);
    await show(name, number);
    tell("");
  } finally {
    if (turn === latest) busy(false);
  }
}

async function show(name, number) {
  const drawing = `/drawings/${encodeURIComponent(name)}`;
  const url = `${drawing}/pages/${number}`;
  const data = await ask(url);
  const view = shown?.url === url && shown.svg.getAttribute("viewBox");
  main.innerHTML = data.html; // the server has escaped every text in it
  const section = main.querySelector(".page");
  const viewer = wirePage(section);
  shown = { ...data, name, number, drawing, url, section, viewer, svg: section.querySelector(".sheet"), readAgain: () => read(name, number), teach };
  if (view) shown.svg.setAttribute("viewBox", view);
  section.querySelector(".tools").append(byId("switches").content.cloneNode(true));
  section.querySelector("aside").prepend(byId("tabs").content.cloneNode(true), ...panels);
  for (const button of section.querySelectorAll("button[data-tab]")) button.onclick = () => turnTo(button.dataset.tab);
  byId("exports").replaceChildren("Export", ...data.formats.map((format) => element("a", { href: `${url}/export/${format}`, download: "" }, format)));
  showReview(shown);
  showBoard(shown);
  showTeaching(shown);
  showRules(shown);
  turnTo(tab);
}

// A built-in symbol or kind keeps its file; the example then becomes one of the user's own, of that kind.
function teach(kind, box) {
  turnTo("teach");
  const known = shown.kinds.includes(kind);
  return learn(known ? `our-${kind}` : kind, box, { kind: known ? shown.kindOf[kind] ?? kind : "" });
}

function turnTo(name) {
  tab = name;
  for (const button of main.querySelectorAll("button[data-tab]")) button.setAttribute("aria-selected", button.dataset.tab === tab);
  for (const panel of panels) panel.hidden = panel.id !== tab;
  main.querySelector(".lists").hidden = tab !== "result";
  main.querySelector(".why").hidden = !["result", "review"].includes(tab);
  shown.svg.classList.toggle("stepping", tab === "steps");
  shown.svg.dataset.showing = tab;
  ({ teach: retrySymbol, rules: retryRules })[tab]?.();
}

byId("file").onchange = reported(async ({ target }) => {
  const [file] = target.files;
  await upload(file).finally(() => { target.value = ""; });
});
byId("drawings").onchange = reported(({ target }) => read(target.value, 1));
byId("pages").onchange = reported(({ target }) => show(shown.name, Number(target.value)));
byId("domain").onchange = reported(() => shown?.readAgain());
document.ondragover = (event) => event.preventDefault();
document.ondrop = reported((event) => {
  event.preventDefault();
  return upload(event.dataTransfer.files[0]);
});
reported(listFolder)();
