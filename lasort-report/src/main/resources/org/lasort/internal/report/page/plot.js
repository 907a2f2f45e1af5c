// Draws a chart of lines or points. uPlot gives the scales, axes and cursor. The marks are drawn
// here, since each series has its own x values, marker shape and spread.

const darkMode = matchMedia("(prefers-color-scheme: dark)");
const themeColour = (name) => getComputedStyle(document.body).getPropertyValue(name);
const colourOf = (style) => (darkMode.matches ? style.dark : style.light);

/** A logarithmic axis has no zero, so a whisker ends no lower than this fraction of its value. */
const MIN_WHISKER_FRACTION = 0.1;
const lowEnd = (point, log) => Math.max(point.y - point.spread, log ? MIN_WHISKER_FRACTION * point.y : 0);
const highEnd = (point) => point.y + point.spread;

/** Whether a series is drawn with a line through its points. */
const hasLine = (series, form) => series.style.width > 0 && (form !== "POINTS" || !series.style.marker.length);

/** Starts a path through the given pixel positions. */
function trace(context, positions) {
  context.beginPath();
  positions.forEach(([x, y]) => context.lineTo(x, y));
}

function strokeLine(context, style, positions, scale) {
  context.strokeStyle = colourOf(style);
  context.lineWidth = style.width * scale;
  context.lineJoin = "round";
  context.setLineDash(style.dash.map((length) => length * scale));
  trace(context, positions);
  context.stroke();
  context.setLineDash([]);
}

function drawMarker(context, style, x, y, radius, hollowFill) {
  const corners = [];
  for (let i = 0; i < style.marker.length; i += 2) {
    corners.push([x + radius * style.marker[i], y + radius * style.marker[i + 1]]);
  }
  trace(context, corners);
  context.closePath();
  context.strokeStyle = colourOf(style);
  context.fillStyle = hollowFill ?? colourOf(style);
  context.lineWidth = radius * 0.4;
  context.lineJoin = "round";
  context.fill();
  context.stroke();
}

/** Draws a sample of a series' line and marker, for a legend or a tooltip. */
function swatch(series, form) {
  const canvas = element("canvas", { width: 60, height: 24 });
  const context = canvas.getContext("2d");
  if (hasLine(series, form)) strokeLine(context, series.style, [[0, 12], [60, 12]], 2);
  drawMarker(context, series.style, 30, 12, 7);
  return canvas;
}

function drawSeries(plot, series, view, log) {
  const context = plot.ctx;
  const scale = devicePixelRatio;
  const at = (x, y) => [plot.valToPos(x, "x", true), plot.valToPos(y, "y", true)];
  const line = hasLine(series, view.form);
  const spread = series.points.filter((point) => point.spread > 0);
  if (line && series.points.length > 1 && spread.length) {
    const upper = series.points.map((point) => at(point.x, highEnd(point)));
    const lower = series.points.map((point) => at(point.x, lowEnd(point, log.y)));
    context.globalAlpha = 0.14;
    context.fillStyle = colourOf(series.style);
    trace(context, upper.concat(lower.reverse()));
    context.fill();
    context.globalAlpha = 1;
  } else {
    const thin = { ...series.style, width: 1, dash: [] };
    for (const point of spread) {
      strokeLine(context, thin, [at(point.x, lowEnd(point, log.y)), at(point.x, highEnd(point))], scale);
    }
  }
  if (line) strokeLine(context, series.style, series.points.map((point) => at(point.x, point.y)), scale);
  const radius = (line || series.points.length > 6 ? 2.8 : 4.5) * scale;
  const surface = themeColour("--surface");
  for (const point of series.points) {
    drawMarker(context, series.style, ...at(point.x, point.y), radius, point.doubtful ? surface : undefined);
  }
}

/** Writes the name beside each series that is a single point, wherever there is room for it. */
function drawNames(plot, shown) {
  const context = plot.ctx;
  const scale = devicePixelRatio;
  const occupied = [];
  context.font = `${11 * scale}px ${getComputedStyle(document.body).fontFamily}`;
  context.fillStyle = themeColour("--ink");
  context.textAlign = "left";
  context.textBaseline = "middle";
  for (const { name, points } of shown.filter((series) => series.points.length === 1)) {
    const x = plot.valToPos(points[0].x, "x", true);
    const y = plot.valToPos(points[0].y, "y", true);
    const width = context.measureText(name).width;
    const inside = (left) => left >= plot.bbox.left && left + width <= plot.bbox.left + plot.bbox.width;
    const free = (left) => occupied.every((box) => Math.abs(box.y - y) > 12 * scale || left > box.right || left + width < box.left);
    const left = [x + 9 * scale, x - 9 * scale - width].find((side) => inside(side) && free(side));
    if (left !== undefined) {
      occupied.push({ left, right: left + width, y });
      context.fillText(name, left, y);
    }
  }
}

/** Returns the ends of an axis, with a margin so that no marker is cut. */
function axisRange(values, log, fromZero) {
  const scaled = values.map((value) => (log ? Math.log10(value) : value));
  const low = fromZero && !log ? 0 : scaled.reduce((a, b) => Math.min(a, b), scaled[0] ?? 0);
  const high = scaled.reduce((a, b) => Math.max(a, b), low);
  const margin = high > low ? 0.04 * (high - low) : 0.5;
  const ends = [fromZero && !log ? 0 : low - margin, high + margin];
  return log ? ends.map((end) => 10 ** end) : ends;
}

/** Returns round values for a logarithmic axis, from the densest pattern that gives at most maxTicks. */
function logTicks(low, high, maxTicks) {
  const all = [[1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map((steps) => {
    const ticks = [];
    for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      ticks.push(...steps.map((step) => Number(`${step}e${power}`)));
    }
    return ticks.filter((tick) => tick >= low && tick <= high);
  });
  const decades = all.at(-1);
  const stride = Math.ceil(decades.length / maxTicks);
  return all.find((ticks) => ticks.length <= maxTicks) ?? decades.filter((_, i) => i % stride === 0);
}

function tickTexts(ticks) {
  const extreme = ticks.some((tick) => tick && (Math.abs(tick) < 1e-4 || Math.abs(tick) >= 1e15));
  const notation = extreme ? "scientific" : Math.max(...ticks) >= 100000 ? "compact" : "standard";
  return ticks.map((tick) => (tick === 0 ? "0" : (tick?.toLocaleString("en-US", { notation, maximumSignificantDigits: 6 }) ?? "")));
}

function axisOptions(label, log, maxTicks) {
  const font = "12px " + getComputedStyle(document.body).fontFamily;
  return {
    label,
    font,
    labelFont: font,
    labelSize: 20,
    stroke: themeColour("--muted"),
    grid: { stroke: themeColour("--grid"), width: 1 },
    ticks: { show: false },
    values: (_, ticks) => tickTexts(ticks),
    filter: (_, ticks) => ticks,
    ...(log && { splits: (_plot, _axis, low, high) => logTicks(low, high, maxTicks) }),
  };
}

/** In a scatter plot, a tooltip appears only for a point within this many pixels of the cursor. */
const MAX_HOVER_DISTANCE = 40;

/** Returns the point nearest to the cursor, or in a line chart all the points at the nearest x. */
function pointsNear(plot, shown, form) {
  const { left, top } = plot.cursor;
  let nearest = [];
  let minDistance = form === "LINES" ? Infinity : MAX_HOVER_DISTANCE;
  for (const series of shown.filter((each) => form === "LINES" || each.style.marker.length)) {
    for (const point of series.points) {
      const dx = plot.valToPos(point.x, "x") - left;
      const distance = Math.hypot(dx, form === "LINES" ? 0 : plot.valToPos(point.y, "y") - top);
      if (distance < minDistance) [nearest, minDistance] = [[], distance];
      if (distance === minDistance) nearest.push({ series, point });
    }
  }
  return nearest.sort((a, b) => b.point.y - a.point.y);
}

function showTip(plot, tip, shown, view) {
  const near = plot.cursor.left >= 0 ? pointsNear(plot, shown, view.form) : [];
  tip.hidden = !near.length;
  if (tip.hidden) return;
  const x = near[0].point.x;
  const rows = near.map(({ series, point }) => {
    const value = element("b", {}, formatValue(point.y));
    const row = element("div", {}, swatch(series, view.form), series.name, value);
    row.append(element("small", {}, formatSpread(point)));
    const noted = point.note && (view.form !== "LINES" || point.doubtful);
    return noted ? element("p", {}, row, element("small", {}, point.note)) : row;
  });
  const heading = `${view.x.label}: ${view.form === "LINES" ? formatExact(x) : formatValue(x)}`;
  tip.replaceChildren(element("small", {}, heading), ...rows);
  const cursor = plot.over.offsetLeft + plot.cursor.left;
  const fitsRight = cursor + 16 + tip.offsetWidth <= plot.width;
  tip.style.left = Math.max(0, fitsRight ? cursor + 16 : cursor - 16 - tip.offsetWidth) + "px";
  tip.style.top = Math.max(0, Math.min(plot.cursor.top, plot.height - tip.offsetHeight - 40)) + "px";
}

// The space in pixels that a tick label needs on each axis.
const X_TICK_SPACING = 75;
const Y_TICK_SPACING = 36;

/** Draws the series into the container, and returns a function that removes them. */
function drawPlot(container, view, series, log) {
  const drawable = (point) => (point.x > 0 || !log.x) && (point.y > 0 || !log.y);
  const shown = series.map((each) => ({ ...each, points: each.points.filter(drawable) }));
  const points = shown.flatMap((each) => each.points);
  const xs = axisRange(points.map((point) => point.x), log.x, view.form === "POINTS");
  const ys = axisRange(points.flatMap((point) => [lowEnd(point, log.y), highEnd(point)]), log.y, true);
  const width = container.clientWidth;
  const height = Math.round(Math.max(250, Math.min(400, 0.55 * width)));
  const tip = element("div", { className: "tip", hidden: true });
  const integerX = !log.x && points.every((point) => Number.isInteger(point.x));
  const integerTicks = integerX && { filter: (_, ticks) => ticks.map((tick) => (Number.isInteger(tick) ? tick : null)) };
  const scale = (range, isLog) => ({ time: false, distr: isLog ? 3 : 1, range: () => range });
  const plot = new uPlot(
    {
      width,
      height,
      padding: [8, 12, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: { x: scale(xs, log.x), y: scale(ys, log.y) },
      axes: [
        { ...axisOptions(view.x.label, log.x, Math.floor(width / X_TICK_SPACING)), size: 26, ...integerTicks },
        { ...axisOptions(view.y.label, log.y, Math.floor(height / Y_TICK_SPACING)), size: 50 },
      ],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: {
        // The first series is drawn last, so that it lies on top.
        draw: [
          (self) => [...shown].reverse().forEach((each) => drawSeries(self, each, view, log)),
          (self) => drawNames(self, view.series.every((each) => each.points.length === 1) ? shown : []),
        ],
        setCursor: [(self) => showTip(self, tip, shown, view)],
      },
    },
    [xs, ys],
    container,
  );
  container.append(tip);
  return () => {
    plot.destroy();
    tip.remove();
  };
}
