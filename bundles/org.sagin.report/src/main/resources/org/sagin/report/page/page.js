// Sorting, searching and zooming. The page can be read without this script.
"use strict";

function activateTable(box) {
  const body = box.querySelector("tbody");
  const rows = Array.from(body.rows);
  const search = box.querySelector("input");
  const more = box.querySelector("button");
  let shown = Number(box.dataset.shown || rows.length);

  function show() {
    const wanted = search ? search.value.trim().toLowerCase() : "";
    let found = 0;
    for (const row of rows) {
      const matches = !wanted || Array.from(row.cells).some(cell => cell.textContent.toLowerCase().includes(wanted));
      row.hidden = !matches || ++found > shown;
    }
    if (search) {
      more.hidden = found <= shown;
      const counts = [Math.min(found, shown), found].map((count) => count.toLocaleString("en"));
      box.querySelector(".tools span").textContent = `${counts.join(" of ")} shown`;
    }
  }

  function sort(header) {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    box.querySelectorAll("th").forEach(other => other.removeAttribute("aria-sort"));
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const names = new Intl.Collator("en", {numeric: true});
    rows.sort((rowA, rowB) => {
      const a = rowA.cells[header.cellIndex], b = rowB.cells[header.cellIndex];
      if (a.dataset.n === undefined) return sign * names.compare(a.textContent, b.textContent);
      if (!a.dataset.n || !b.dataset.n) return !a.dataset.n - !b.dataset.n;
      return sign * (a.dataset.n - b.dataset.n);
    });
    body.textContent = "";
    rows.forEach(row => body.appendChild(row));
    show();
  }

  for (const header of box.querySelectorAll("th")) {
    header.onclick = () => sort(header);
    header.onkeydown = event => { if (event.key === "Enter") sort(header); };
  }
  if (search) {
    search.oninput = show;
    more.onclick = () => { shown += Math.max(100, shown); show(); };
    show();
  }
}

function activateMap(box) {
  const svg = box.querySelector(":scope > svg");
  const labels = svg.querySelector("[data-layer=names]");
  const numbers = text => text.split(" ").map(Number);
  const views = {home: numbers(svg.getAttribute("viewBox")), world: numbers(svg.dataset.world)};
  const labelSize = labels.getAttribute("font-size") / views.home[2];
  const [west, north, worldWidth, worldHeight] = views.world;
  const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
  let view = views.home;

  function look(x, y, width) {
    view = [clamp(x, west, west + worldWidth - width), clamp(y, north, north + worldHeight - width / 2), width, width / 2];
    svg.setAttribute("viewBox", view.join(" "));
    labels.setAttribute("font-size", labelSize * width);
  }

  // Keeps the point at these fractions of the view where it is.
  function zoom(factor, across, down) {
    const width = clamp(view[2] * factor, worldWidth / 100, worldWidth);
    look(view[0] + (view[2] - width) * across, view[1] + (view[2] - width) / 2 * down, width);
  }

  function zoomAt(event, factor) {
    const frame = svg.getBoundingClientRect();
    event.preventDefault();
    zoom(factor, (event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height);
  }

  for (const button of box.querySelectorAll("button")) {
    button.onclick = () => button.dataset.view ? look(...views[button.dataset.view]) : zoom(button.dataset.zoom, 0.5, 0.5);
  }
  for (const input of box.querySelectorAll("input")) {
    input.onchange = () => { svg.querySelector(`[data-layer=${input.value}]`).style.display = input.checked ? "" : "none"; };
  }
  svg.ondblclick = event => zoomAt(event, 0.5);
  svg.addEventListener("wheel", event => {
    if (event.ctrlKey || event.metaKey) zoomAt(event, event.deltaY < 0 ? 0.8 : 1.25);
  }, {passive: false});
  svg.onpointerdown = down => {
    const [x, y, width] = view;
    const scale = width / svg.getBoundingClientRect().width;
    svg.setPointerCapture(down.pointerId);
    svg.onpointermove = move => look(x - (move.clientX - down.clientX) * scale, y - (move.clientY - down.clientY) * scale, width);
  };
  svg.onlostpointercapture = () => { svg.onpointermove = null; };
}

document.querySelectorAll(".table").forEach(activateTable);
document.querySelectorAll(".map").forEach(activateMap);
