// The forms that correct an assembly.

import { ask, element, pick, shape } from "./common.js";
import { button, choice, confirming, field, graded, kindChoice, line, middle, offer, placing } from "./forms.js";

const own = (list, value, key = "number") => list.filter((each) => each[key] === value);
const outline = (rings) => rings.map((ring) => `M${ring.join(" ")}Z`).join("");

export function assemblyForms(shown, chosen) {
  const { page } = shown;
  const [callouts, rows, parts] = [page.callouts, page.parts_list, page.parts].map((list) => own(list, chosen));
  const doubts = [...callouts, ...rows, ...parts].flatMap((each) => each.doubts);
  const isItem = callouts.length + rows.length > 0;
  return [
    ...confirming(shown, { doubts }, { item: chosen, kind: parts[0]?.kind }).map((each) => line(`Item ${chosen} is in doubt.`, each)),
    ...callouts.flatMap((callout) => calloutForms(shown, callout)),
    ...parts.flatMap((part) => partForms(shown, part)),
    ...(isItem ? [rowForms(shown, chosen, rows[0])] : []),
    ...(parts.length ? [jointForms(shown, chosen)] : []),
    ...own(page.relations, chosen, "id").map((relation) => jointLine(shown, relation)),
    ...own(page.title_fields, chosen, "id").map((each) =>
      field(shown, each.name, each.text, (text) => ({ what: "title", field: each.name, text }), ...confirming(shown, each, { field: each.name, text: each.text }))),
    ...own(page.marks, chosen, "id").map((mark) => line(mark.symbol ?? mark.kind, graded(mark), ...confirming(shown, mark, { at: middle(mark.box), kind: mark.kind }))),
  ];
}

export function missingFromAnAssembly(shown) {
  const number = element("input", { placeholder: "a missed item number", ariaLabel: "A missed item number" });
  const name = choice("A field of the title block", shown.fields);
  const text = element("input", { placeholder: "its text", ariaLabel: "The field's text" });
  return [
    line(number, button("Place it", async () => {
      if (!number.value.trim()) throw new Error("Type the missed number first.");
      const at = await pick(shown, "Click where the number stands.");
      const tip = at && await pick(shown, "Click inside its part; to have its leader followed instead,");
      const given = at && { what: "number", at: middle(at), number: number.value.trim() };
      if (given) await shown.correct(given, ...(tip ? [{ what: "tips", at: given.at, tips: [middle(tip)] }] : []));
    })),
    line(name, text, button("Set in the title block", () => shown.correct({ what: "title", field: name.value, text: text.value.trim() || undefined }))),
  ];
}

function calloutForms(shown, callout) {
  const at = middle(callout.box);
  const tipTo = (text, tips) => placing(shown, text, "Click inside the part.", (tip) => ({ what: "tips", at, tips: tips(tip) }));
  const moves = callout.tips.map((old, n) =>
    tipTo(callout.tips.length > 1 ? `Move tip ${n + 1}` : "Move the tip", (tip) => callout.tips.with(n, tip)));
  return [
    field(shown, "Number", callout.number, (number) => ({ what: "number", at, number }), button("No item", () => shown.correct({ what: "number", at })), graded(callout)),
    line(...moves, tipTo("Add a tip", (tip) => [...callout.tips, tip]), ...callout.leaders.map(graded)),
  ];
}

function partForms(shown, part) {
  const corrected = shown.corrections.find(({ entry }) => entry.what === "part" && entry.item === part.number);
  const points = part.regions.flat();
  const box = [Math.min, Math.max].flatMap((edge, side) => [0, 1].map((axis) => edge(...points.map((at) => at[axis])) + 6 * side - 3));
  return [
    field(shown, "Kind", kindChoice(shown, "Kind", part.symbol ?? part.kind), (kind) => ({ what: "part", item: part.number, kind }), graded(part)),
    ...(corrected && points.length && part.kind !== "other" ? [offer(shown, corrected.entry.kind, box)] : []),
    line(button("Add or remove a face", () => toggleFace(shown, part))),
  ];
}

async function toggleFace(shown, part) {
  const { faces } = await ask(`${shown.url}/faces`);
  const layer = shown.svg.appendChild(shape("g", { class: "faces" }));
  layer.append(...faces.map((rings) => shape("path", { d: outline(rings) })));
  const box = await pick(shown, `Click a face to give it to item ${part.number}, or one of its own to take it away.`);
  const region = layer.appendChild(shape("path", { d: outline(part.regions) }));
  const isOwn = box && region.isPointInFill(new DOMPoint(...middle(box)));
  layer.remove();
  if (box) await shown.correct({ what: "face", at: middle(box), item: isOwn ? undefined : part.number });
}

function rowForms(shown, item, row) {
  const usual = { name: row?.name, quantity: row?.quantity, material: row?.material, ...(row && { number: item }) };
  const others = Object.entries(row?.cells ?? {}).filter(([, text]) => !Object.values(usual).some((each) => text && String(each) === text));
  const cell = ([column, text]) => field(shown, column === "number" ? "Row's number" : column[0].toUpperCase() + column.slice(1), text, (text) => ({ what: "cell", item, field: column, text }));
  return folded(row ? "Its row in the list" : "Give it a row in the list", ...[...Object.entries(usual), ...others].map(cell));
}

function jointForms(shown, item) {
  const verb = choice("Relation", shown.verbs, "contacts");
  const other = choice("The other item", shown.page.parts.map((part) => part.number).filter((number) => number !== item));
  return folded("Its relations",
    ...shown.page.relations.filter((each) => [each.from, each.to].includes(item)).map((each) => jointLine(shown, each)),
    line(`Item ${item}`, verb, other, button("Add the relation", () => shown.correct({ what: "relation", item, verb: verb.value, other: other.value }))));
}

function jointLine(shown, relation) {
  const ends = { item: relation.from, verb: relation.kind, other: relation.to };
  return line(relation.says, button("Not so", () => shown.correct({ what: "relation", ...ends, holds: false })), ...confirming(shown, relation, ends), graded(relation));
}

const unfolded = new Set(); // so that a form stays open while the page is read again
function folded(title, ...forms) {
  const ontoggle = ({ target }) => unfolded[target.open ? "add" : "delete"](title);
  return element("details", { open: unfolded.has(title), ontoggle }, element("summary", {}, title), ...forms);
}
