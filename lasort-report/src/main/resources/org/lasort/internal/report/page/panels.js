// A panel: its controls, the chart that they choose, a legend of switches, and the numbers.

const data = JSON.parse(document.getElementById("data").textContent);

for (const series of data.panels.flatMap((panel) => panel.views).flatMap((view) => view.series)) {
  series.key ??= series.name;
  series.style = data.styles[series.style];
  series.points = series.points.map(([x, y, spread, note = "", doubtful = false]) => ({ x, y, spread, note, doubtful }));
}

class Panel {
  constructor(root, { controls, views }, id) {
    Object.assign(this, { root, controls, views, id });
    this.title = root.querySelector("h3").textContent;
    const longNames = (view) => view.form === "BARS" && view.series.some((series) => series.name.length > 32);
    root.classList.toggle("wide", views.some(longNames));
    this.parts = {};
    for (const part of ["controls", "plot", "legend", "actions", "numbers"]) {
      this.parts[part] = root.appendChild(element("div", { className: part }));
    }
    this.erase = () => {};
  }

  /** Narrows the views control by control. A choice that this panel lacks leaves its default. */
  choose() {
    let left = this.views;
    const options = this.controls.map((control, i) => {
      const offered = [...new Set(left.map((view) => view.choices[i]))];
      const fallback = (left.find((view) => view.preferred) ?? left[0]).choices[i];
      const chosen = offered.includes(choices.get(control)) ? choices.get(control) : fallback;
      left = left.filter((view) => view.choices[i] === chosen);
      return offered;
    });
    return { view: left[0], options };
  }

  /** Brings the panel up to date, unless nothing that it shows has changed. */
  update() {
    const { view, options } = this.choose();
    const shown = view.series.filter((series) => choices.switched(series.key) ?? series.shown);
    const isLog = (axis) => (choices.get(`${this.id}.${axis}`) ?? (view[axis].log ? "log" : "")) === "log";
    const log = { x: isLog("x"), y: isLog("y") };
    const state = JSON.stringify([
      view.choices, shown.map((series) => series.name), log, this.allNames, this.showNumbers,
      this.parts.plot.clientWidth, darkMode.matches,
    ]);
    if (state === this.state) return;
    this.state = state;
    const focused = this.root.contains(document.activeElement) ? document.activeElement.name : "";
    this.drawControls(view, options, log);
    // Holding the height keeps the page from jumping while the chart is replaced.
    this.parts.plot.style.minHeight = this.parts.plot.offsetHeight + "px";
    this.erase();
    this.erase = (view.form === "BARS" ? drawBars : drawPlot)(this.parts.plot, view, shown, log);
    queueMicrotask(() => (this.parts.plot.style.minHeight = ""));
    this.drawLegend(view, shown);
    this.drawActions(view);
    this.parts.numbers.hidden = !this.showNumbers;
    this.parts.numbers.replaceChildren(this.showNumbers ? numbersTable(view) : "");
    if (focused) this.root.querySelector(`[name="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
  }

  drawControls(view, options, log) {
    const selects = this.controls.map((name, i) => {
      const select = element("select", { name, disabled: options[i].length < 2 });
      select.append(...options[i].map((option) => new Option(option, option)));
      select.value = view.choices[i];
      select.onchange = () => choices.set(name, select.value);
      // A control with one option is shown only if it tells the reader what the chart is of.
      const telling = !["machine", "view"].includes(name);
      return element("label", { hidden: select.disabled && !telling }, name, select);
    });
    const boxes = (view.form === "BARS" ? ["y"] : ["x", "y"]).map((axis) => {
      const box = element("input", { type: "checkbox", name: "log-" + axis, checked: log[axis] });
      box.onchange = () => choices.set(`${this.id}.${axis}`, box.checked ? "log" : "linear");
      return element("label", {}, box, view.form === "BARS" ? "log scale" : "log " + axis);
    });
    this.parts.controls.replaceChildren(...selects, ...boxes);
  }

  /** Series that share a key, such as timings and their fit, share one switch. */
  drawLegend(view, shown) {
    const all = view.series.filter((series) => series.key === series.name);
    // Bars carry their own names.
    const touched = (series) => series.shown || choices.switched(series.key) !== undefined;
    const listed = all.filter((series) => this.allNames || (view.form !== "BARS" && touched(series)));
    const buttons = listed.map((series) => {
      const on = shown.includes(series);
      const onclick = () => choices.switchTo(series.key, !on);
      const properties = { type: "button", name: "series " + series.key, ariaPressed: String(on), onclick };
      return element("button", properties, swatch(series, view.form), series.name);
    });
    const rest = all.length - (view.form === "BARS" ? shown.length : listed.length);
    if (this.allNames || listed.length < all.length) {
      const words = this.allNames ? "fewer" : rest > 0 ? `+ ${rest} more` : "choose bars";
      buttons.push(this.toggle("allNames", words, "more"));
    }
    this.parts.legend.replaceChildren(...buttons);
  }

  toggle(field, words, className = "") {
    const onclick = () => {
      this[field] = !this[field];
      this.update();
    };
    return element("button", { type: "button", name: field, className, ariaExpanded: String(!!this[field]), onclick }, words);
  }

  drawActions(view) {
    const points = view.series.flatMap((series) => series.points);
    const notes = [
      points.some((point) => point.spread !== null) && "± " + view.spread,
      points.some((point) => point.doubtful) && "hollow: noisy or estimated",
    ];
    const onclick = () => download(view.title, csvRows(view));
    const files = view.figure ? ["svg", "png"] : [];
    this.parts.actions.replaceChildren(
      element("span", {}, notes.filter(Boolean).join("; ")),
      this.toggle("showNumbers", this.showNumbers ? "Hide numbers" : "Numbers"),
      element("button", { type: "button", className: "csv", onclick }, "CSV"),
      ...files.map((type) => element("a", { href: `${view.figure}.${type}` }, type.toUpperCase())),
    );
  }
}

function csvRows(view) {
  const across = view.form === "BARS" ? [] : [view.x.label];
  const rows = view.series.flatMap((series) =>
    series.points.map((point) => [series.name, ...across.map(() => point.x), point.y, point.spread, point.note]),
  );
  return [["series", ...across, view.y.label, "spread", "note"], ...rows];
}

/** Every series of a chart as a table: a column for each x if they share them, else a row a point. */
function numbersTable(view) {
  const cell = (value, ...content) => {
    const made = element("td", { className: "n" }, ...content);
    made.dataset.v = value;
    return made;
  };
  const value = (point) => (point ? cell(point.y, figure(point.y), element("small", {}, plusMinus(point))) : cell("", "–"));
  const name = (series, note = "") => element("td", { className: "name" }, series.name, element("small", {}, note));
  let headings;
  let rows;
  if (view.form === "LINES") {
    const xs = [...new Set(view.series.flatMap((series) => series.points.map((point) => point.x)))].sort((a, b) => a - b);
    headings = [view.x.label + " →", ...xs.map(place)];
    rows = view.series.map((series) => [name(series), ...xs.map((x) => value(series.points.find((point) => point.x === x)))]);
  } else {
    const across = view.form === "BARS" ? [] : [view.x.label];
    headings = ["series", ...across, view.y.label];
    rows = view.series.flatMap((series) =>
      series.points.map((point) => [name(series, point.note), ...across.map(() => cell(point.x, figure(point.x))), value(point)]),
    );
  }
  const header = headings.map((text, i) => element("th", { scope: "col", className: i ? "n" : "" }, text));
  const body = element("tbody");
  rows.forEach((cells) => body.append(element("tr", {}, ...cells)));
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...header)), body);
  makeSortable(table);
  return element("div", { className: "scroll" }, table);
}

const panels = [...document.querySelectorAll(".panel")].map((root, i) => {
  const section = root.closest("section");
  return new Panel(root, data.panels[i], section.id + ([...section.querySelectorAll(".panel")].indexOf(root) + 1));
});
// In the findings, a workload's name leads to its chart.
for (const cell of document.querySelectorAll("#findings td:first-child")) {
  const panel = panels.find((one) => one.title === mainText(cell));
  if (panel) {
    const onclick = () => panel.root.scrollIntoView({ block: "center" });
    cell.classList.add("link");
    Object.assign(cell, { onclick, title: "Go to its chart" });
  }
}

const updatePanels = () => panels.forEach((panel) => panel.update());
choices.listeners.push(updatePanels);
darkMode.addEventListener("change", updatePanels);
addEventListener("resize", updatePanels);
updatePanels();
