// The forms that correct a circuit.

import { button, confirming, field, graded, kindChoice, line, middle, offer, placing } from "./forms.js";

export function circuitForms(shown, chosen) {
  const { page, review, correct } = shown;
  const own = (list) => list.filter(({ id }) => id === chosen);
  const crosses = own(page.nodes).filter(() => review.some((entry) => entry.item === chosen));
  return [
    ...own(page.components).flatMap((component) => componentForms(shown, component)),
    ...crosses.map(({ kind, at }) => line(kind === "junction"
      ? button("These wires only cross", () => correct({ what: "crossing", at }))
      : button("These wires are joined", () => correct({ what: "junction", at })))),
    ...own(page.nets).filter((net) => net.wires.length).map((net) => line(
      placing(shown, `Join ${net.name} to…`, "Click a wire or a pin.", (to) => ({ what: "wire", at: middle(net.wires[0].slice(0, 2).flat()), to })))),
  ];
}

export function missingFromACircuit(shown) {
  const kind = kindChoice(shown, "A missed component", "resistor");
  return [line("A missed", kind, placing(shown, "Place it", "Click where the component stands.", (at) => ({ what: "component", at, kind: kind.value })))];
}

function componentForms(shown, component) {
  const [at, [x0, y0, x1, y1]] = [middle(component.box), component.box];
  const corrected = shown.corrections.find(({ entry: { what, kind, at: [x, y] = [] } }) => what === "component" && kind && x0 <= x && x <= x1 && y0 <= y && y <= y1);
  const pins = Object.entries(component.pins).map(([pin, net]) => line(
    `Pin ${pin} is on ${net}`,
    placing(shown, `Connect ${pin} to…`, "Click a wire or a pin.", (to) => ({ what: "pin", at, pin, to })),
    button("Disconnect", () => shown.correct({ what: "pin", at, pin }))));
  const none = button("No component", () => shown.correct({ what: "component", at }));
  return [
    field(shown, "Kind", kindChoice(shown, "Kind", component.kind), (kind) => ({ what: "component", at, kind }), none, ...confirming(shown, component, { at, kind: component.kind }), graded(component)),
    ...(corrected ? [offer(shown, corrected.entry.kind, component.box)] : []),
    ...pins,
  ];
}
