// The lower layers, and the blackboard as it was after each firing.

import { ask, byId, element, rectangle, reported, shape } from "./common.js";

const FRAMES = 300; // of a whole playback
const MOST_LINES = 12;
let playing = null;

export function showBoard(shown) {
  const { hypotheses, firings } = shown.page.trace;
  const board = shown.svg.appendChild(shape("g", { class: "overlay board" }));
  const entries = new Map(hypotheses.map((each) => [each.id, { ...each, verdicts: [], drawn: drawing(each) }]));
  board.append(...[...entries.values()].map((entry) => entry.drawn).filter(Boolean));
  firings.forEach((firing, number) => {
    for (const { action, target } of firing.effects) {
      if (action === "accept" || action === "reject") entries.get(target).verdicts.push([number, `${action}ed`]);
    }
  });

  function stepTo(count) {
    byId("step").value = count;
    const number = Number(byId("step").value) - 1;
    const firing = firings[number];
    const touched = new Set([...Object.values(firing?.matched ?? {}), ...(firing?.effects ?? []).map((effect) => effect.target)]);
    const tally = { open: 0, accepted: 0, rejected: 0, unposted: 0 };
    for (const entry of entries.values()) {
      const status = (entry.firing ?? -1) > number ? "unposted" : entry.verdicts.findLast(([at]) => at <= number)?.[1] ?? "open";
      tally[status] += 1;
      entry.drawn?.setAttribute("class", status + (touched.has(entry.id) || entry.firing === number ? " touched" : ""));
    }
    byId("tally").textContent = `After ${number + 1} of ${firings.length} firings: ${tally.open} open, ${tally.accepted} accepted, ${tally.rejected} rejected.`;
    byId("firing").replaceChildren(...(firing ? account(firing, number) : []));
  }

  function account(firing, number) {
    const rule = shown.rules[firing.rule];
    const named = (id) => `${id}: ${entries.get(id).says}`;
    const list = (heading, lines) => lines.length ? [
      element("h3", {}, heading),
      element("ul", {}, ...lines.slice(0, MOST_LINES).map((text) => element("li", {}, text)),
        lines.length > MOST_LINES ? `and ${lines.length - MOST_LINES} more` : ""),
    ] : [];
    const effect = ({ action, target, factor, source }) => `${action}${source ? ` ${source} on` : ""} ${named(target)}${factor ? ` (odds x ${factor})` : ""}`;
    return [
      element("h2", {}, firing.rule), element("p", {}, rule.description), element("p", { className: "hint" }, `${rule.file}:${rule.line}`),
      ...list("It matched", Object.values(firing.matched).map(named)),
      ...list("It measured", firing.checks.map(({ text, value, relation, limit }) => relation === "is" ? text : `${text}: ${value} ${relation} ${limit}`)),
      ...list("It did", firing.effects.map(effect)),
      ...list("It posted", hypotheses.filter((each) => each.firing === number).map((each) => named(each.id))),
    ];
  }

  function play(on) {
    clearInterval(playing);
    byId("play").textContent = on ? "Pause" : "Play";
    if (on && now() === firings.length) stepTo(0);
    playing = on && setInterval(() => {
      stepTo(now() + Math.ceil(firings.length / FRAMES));
      if (now() === firings.length) play(false);
    }, 50);
  }

  const now = () => Number(byId("step").value);
  Object.assign(byId("step"), { max: firings.length, oninput: () => stepTo(now()) });
  byId("back").onclick = () => stepTo(now() - 1);
  byId("forward").onclick = () => stepTo(now() + 1);
  byId("play").onclick = () => play(!playing);
  play(false);
  stepTo(firings.length);
  wireSwitches(shown, board);
}

function drawing({ path, box }) {
  if (path.length > 1) return shape("polyline", { points: path.join(" ") });
  return box && rectangle(path.length ? [box[0] - 3, box[1] - 3, box[2] + 3, box[3] + 3] : box);
}

function wireSwitches({ section, svg, url, page }, board) {
  let lower = null;
  async function fetchLower() {
    const { ink, primitives } = await ask(`${url}/layers`);
    const [width, height] = page.size;
    const layers = {
      ink: shape("image", { class: "overlay ink off", href: ink ?? "", width, height, preserveAspectRatio: "none" }),
      primitives: shape("path", { class: "overlay primitives off", d: primitives.map((path) => `M${path.join(" ")}`).join("") }),
    };
    svg.querySelector("image").after(layers.ink, layers.primitives);
    return layers;
  }
  for (const box of section.querySelectorAll("[data-lower]")) {
    const name = box.dataset.lower;
    box.onchange = reported(async () => {
      if (name === "accepted" || name === "rejected") board.classList.toggle(`with-${name}`, box.checked);
      else (await (lower ??= fetchLower()))[name].classList.toggle("off", !box.checked);
    });
  }
}
