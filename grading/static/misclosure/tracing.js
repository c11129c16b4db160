// Marking a scan: the checklist proposes the mark, and the reference is laid over the sheet by clicked points.
import { fit } from "./fitting.js";

const form = document.getElementById("decision");
form.addEventListener("change", ({ target }) => {
  if (target.name !== "ticked") return;
  const boxes = [...form.querySelectorAll("[name=ticked]")];
  form.elements.mark.value = Math.round((100 * boxes.filter((box) => box.checked).length) / boxes.length);
});
// Asked for here, since a page sent back by the server would lose the placed points.
form.addEventListener("click", ({ target }) => {
  if (target.matches("button")) form.elements.comment.required = target.name === "mend";
});

const root = document.getElementById("tracing");
const find = (selector) => root.querySelector(selector);
const outline = (lines) => lines.map((line) => `M${line.join(" ")}`).join("");
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const MOST_ZOOM = 8;

if (root) {
  const reference = fetch(root.dataset.source).then((answer) => answer.json());
  Promise.all([reference, find("img").decode()]).then(([found]) => trace(found), () => (find("[data-failed]").hidden = false));
}

function trace({ lines, anchors, first }) {
  const [stage, sheet, choice, keyMap] = [".stage", ".stage > div", "select", ".key-map"].map(find);
  // Places on the picture are in thousandths of its width.
  const size = [1000, (1000 * find("img").naturalHeight) / find("img").naturalWidth];
  const placed = new Map(); // by the anchor's index
  let cursor = size.map((side) => side / 2), zoom = 1;

  function show() {
    const map = fit([...placed].map(([index, at]) => [anchors[index].at, at]));
    const arm = 9000 / sheet.clientWidth;
    const cross = ([x, y]) => [[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]];
    find(".stage .lines").setAttribute("d", map ? outline(lines.map((line) => line.map(map))) : "");
    find(".placed").setAttribute("d", outline([...placed.values()].flatMap(cross)));
    find(".wanted").setAttribute("d", `M${anchors[choice.selectedIndex].at}h0`);
    find("output").value = placed.size;
    showCursor();
  }

  function showCursor() {
    find(".cursor").setAttribute("d", `M${cursor[0]},0V${size[1]}M0,${cursor[1]}H${size[0]}`);
  }

  function place() {
    placed.delete(choice.selectedIndex); // so that it is the last to be taken back
    placed.set(choice.selectedIndex, cursor);
    const next = anchors.findIndex((_, index) => index < first && !placed.has(index));
    if (next >= 0) choice.selectedIndex = next;
    show();
  }

  // At a zoom of 1 the whole sheet is in sight.
  function magnify(times) {
    zoom = Math.min(MOST_ZOOM, Math.max(1, zoom * times));
    sheet.style.width = `min(${100 * zoom}%, ${(84 * zoom * size[0]) / size[1]}vh)`;
    follow();
    show();
  }

  function follow() {
    const pixels = sheet.clientWidth / size[0];
    stage.scrollTo(cursor[0] * pixels - stage.clientWidth / 2, cursor[1] * pixels - stage.clientHeight / 2);
  }

  function undo() {
    if (!placed.size) return;
    choice.selectedIndex = [...placed.keys()].at(-1);
    placed.delete(choice.selectedIndex);
    show();
  }

  sheet.addEventListener("click", (event) => {
    const box = sheet.getBoundingClientRect();
    cursor = [event.clientX - box.left, event.clientY - box.top].map((pixels) => (pixels * size[0]) / box.width);
    place();
  });
  stage.addEventListener("keydown", (event) => {
    const way = ARROWS[event.key], step = ((event.shiftKey ? 25 : 1) * size[0]) / sheet.clientWidth;
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (way) {
      cursor = cursor.map((value, axis) => Math.min(size[axis], Math.max(0, value + way[axis] * step)));
      follow();
      showCursor();
    } else if (event.key === "Enter" || event.key === " ") place();
    else return;
    event.preventDefault();
  });
  keyMap.addEventListener("click", (event) => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(keyMap.getScreenCTM().inverse());
    const distances = anchors.map(({ at }) => Math.hypot(at[0] - x, at[1] - y));
    choice.selectedIndex = distances.indexOf(Math.min(...distances));
    show();
  });
  choice.addEventListener("change", show);
  find("[data-undo]").addEventListener("click", undo);
  for (const button of root.querySelectorAll("[data-zoom]")) button.addEventListener("click", () => magnify(button.dataset.zoom));

  choice.append(...anchors.map(({ name }, index) => new Option(name || `${root.dataset.point} ${index + 1}`)));
  find(".tracing-tools").hidden = false;
  find(".key-map .lines").setAttribute("d", outline(lines));
  const box = find(".key-map .lines").getBBox();
  keyMap.setAttribute("viewBox", [box.x, box.y, box.width, box.height].join(" "));
  find(".stage svg").setAttribute("viewBox", `0 0 ${size.join(" ")}`);
  magnify(1);
}
