"use strict";

const CLOSEST = 1 / 60; // of the sheet's width
const DRAG_THRESHOLD = 4; // screen pixels; a shorter move is a click
const KEY_MOVES = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] };
const KEY_ZOOMS = { "+": 0.7, "=": 0.7, "-": 1.43 };

function panAndZoom(svg) {
  const view = svg.viewBox.baseVal;
  const whole = { x: view.x, y: view.y, width: view.width, height: view.height };
  const onSheet = (x, y) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM().inverse());
  const middle = () => ({ x: view.x + view.width / 2, y: view.y + view.height / 2 });

  function zoom(factor, about = middle()) {
    const width = Math.min(Math.max(view.width * factor, whole.width * CLOSEST), whole.width * 2);
    const change = width / view.width;
    view.x = about.x - (about.x - view.x) * change;
    view.y = about.y - (about.y - view.y) * change;
    view.width = width;
    view.height *= change;
  }

  // Leaves the view alone while the element is in sight.
  function reveal(element) {
    const [seen, shown] = [svg, element].map((each) => each.getBoundingClientRect());
    if (shown.left >= seen.left && shown.right <= seen.right && shown.top >= seen.top && shown.bottom <= seen.bottom) return;
    const box = element.getBBox();
    zoom(Math.max(1, (1.2 * box.width) / view.width, (1.2 * box.height) / view.height));
    view.x = box.x + (box.width - view.width) / 2;
    view.y = box.y + (box.height - view.height) / 2;
  }

  let grip = null;
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(event.deltaY * (event.deltaMode ? 0.05 : 0.0015)), onSheet(event.clientX, event.clientY));
  }, { passive: false });
  svg.addEventListener("pointerdown", (event) => {
    grip = { sheet: onSheet(event.clientX, event.clientY), x: event.clientX, y: event.clientY };
  });
  svg.addEventListener("pointermove", (event) => {
    if (!grip || !event.buttons || svg.dataset.tool) return;
    const dragging = svg.hasPointerCapture(event.pointerId);
    if (!dragging && Math.hypot(event.clientX - grip.x, event.clientY - grip.y) < DRAG_THRESHOLD) return;
    svg.setPointerCapture(event.pointerId); // which also keeps the release from clicking an item
    const now = onSheet(event.clientX, event.clientY);
    view.x += grip.sheet.x - now.x;
    view.y += grip.sheet.y - now.y;
  });
  svg.addEventListener("pointerup", () => { grip = null; });
  svg.addEventListener("keydown", (event) => {
    const [x, y] = KEY_MOVES[event.key] ?? [0, 0];
    if (!x && !y && !KEY_ZOOMS[event.key]) return;
    event.preventDefault();
    zoom(KEY_ZOOMS[event.key] ?? 1);
    view.x += x * view.width;
    view.y += y * view.height;
  });
  return { zoom, reveal, onSheet, fit: () => Object.assign(view, whole) };
}

// At 0 the whole drawing shows; from 1 on, only the parts that are in place by then.
function wireSlider(page, svg) {
  const slider = page.querySelector(".building input");
  if (!slider) return;
  const said = page.querySelector(".building output");
  const hint = said.textContent;
  const steps = [...page.querySelectorAll("[data-fits]")];
  const numbers = steps.map((step) => step.dataset.fits);
  slider.addEventListener("input", () => {
    const now = slider.valueAsNumber - 1;
    svg.classList.toggle("built", now >= 0);
    for (const element of svg.querySelectorAll(".part, .callout")) {
      const place = numbers.indexOf(element.dataset.item);
      element.classList.toggle("now", place === now);
      element.classList.toggle("later", place > now);
    }
    steps.forEach((step, place) => step.classList.toggle("now", place === now));
    said.textContent = now < 0 ? hint : `Step ${now + 1} of ${steps.length}. ${steps[now].textContent}`;
    slider.setAttribute("aria-valuetext", said.textContent);
  });
}

function wirePage(page) {
  const svg = page.querySelector(".sheet");
  const viewer = panAndZoom(svg);
  const all = (selector) => [...page.querySelectorAll(selector)];

  function choose(target) {
    const origin = target.closest("[data-item]");
    if (!origin || (svg.dataset.tool && svg.contains(origin))) return;
    const item = origin.dataset.item;
    const neighbours = JSON.parse(all("[data-neighbours]").find((each) => each.dataset.item === item)?.dataset.neighbours ?? "[]");
    for (const element of all("[data-item]")) {
      element.classList.toggle("chosen", element.dataset.item === item);
      element.classList.toggle("neighbour", neighbours.includes(element.dataset.item));
    }
    const story = all("template").find((template) => template.dataset.about === (origin.dataset.story ?? item));
    const why = page.querySelector(".why");
    why.replaceChildren(story ? story.content.cloneNode(true) : "");
    why.scrollTop = 0;
    if (svg.contains(origin)) {
      page.querySelector("tr.chosen")?.scrollIntoView({ block: "nearest" });
    } else {
      const drawn = svg.querySelector(".callout.chosen") ?? svg.querySelector(".chosen");
      if (drawn) viewer.reveal(drawn);
    }
    page.dispatchEvent(new CustomEvent("chosen", { detail: item }));
  }

  page.addEventListener("click", (event) => choose(event.target));
  page.addEventListener("keydown", (event) => {
    if (!["Enter", " "].includes(event.key) || !event.target.matches("[data-item]")) return;
    event.preventDefault();
    choose(event.target);
  });
  wireSlider(page, svg);
  page.querySelector("[data-fit]").addEventListener("click", viewer.fit);
  for (const button of all("[data-zoom]")) button.addEventListener("click", () => viewer.zoom(Number(button.dataset.zoom)));
  for (const box of all("[data-shows]")) {
    const layer = svg.querySelector(`[data-layer=${box.dataset.shows}]`);
    box.addEventListener("change", () => layer.classList.toggle("off", !box.checked));
  }
  return viewer;
}

document.querySelectorAll(".page").forEach(wirePage);
