// Lists the faults of the page's layout at its end.
const faults = document.createElement("ul");
const fault = (text) => faults.append(Object.assign(document.createElement("li"), { textContent: text }));
const box = (element) => element.getBoundingClientRect();
const SLACK = 1.5;

const within = (inner, outer) =>
  inner.left >= outer.left - SLACK && inner.right <= outer.right + SLACK &&
  inner.top >= outer.top - SLACK && inner.bottom <= outer.bottom + SLACK;
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;

const root = document.documentElement;
if (root.scrollWidth > root.clientWidth) fault("the page scrolls sideways");
for (const resource of performance.getEntriesByType("resource")) fault(`loaded ${resource.name}`);

let measured = 0;
for (const drawing of document.querySelectorAll(".drawing, .narrow")) {
  if (box(drawing).width === 0) continue;
  const name = drawing.getAttribute("aria-label");
  const texts = [...drawing.querySelectorAll("text")].map((text) => [text.textContent, box(text)]);
  texts.forEach(([text, place], index) => {
    if (place.width > 0) measured++;
    if (!within(place, box(drawing))) fault(`${name}: "${text}" is clipped`);
    for (const [other, otherPlace] of texts.slice(0, index)) {
      if (overlap(place, otherPlace)) fault(`${name}: "${text}" overlaps "${other}"`);
    }
  });
  for (const entry of drawing.closest("figure").querySelectorAll(".legend span")) {
    if (!within(box(entry), box(drawing.closest("figure")))) fault(`${name}: the legend spills`);
  }
}

faults.id = "faults";
faults.dataset.texts = measured;
document.body.append(faults);
