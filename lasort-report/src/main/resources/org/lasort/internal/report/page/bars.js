// Draws a chart of bars, as plain elements, so that long names wrap on a phone.

/** Draws the series into the container, and returns a function that removes them. */
function drawBars(container, view, series, log) {
  const bars = series
    .map((each) => ({ ...each, point: each.points[0] }))
    .filter((bar) => bar.point.y > 0 || !log.y)
    .sort((a, b) => a.point.y - b.point.y);
  const max = Math.max(...bars.map((bar) => highEnd(bar.point)));
  const base = log.y && bars.length ? 10 ** (Math.ceil(Math.log10(bars[0].point.y)) - 1) : 0;
  const percentOfTrack = (value) => {
    const fraction = log.y ? Math.log(value / base) / Math.log(max / base) : value / max;
    return 100 * Math.max(0, fraction || 0);
  };
  const grid = element("div", { className: "bars" });
  for (const { name, style, point } of bars) {
    // A series with no marker is a theoretical value and not a measurement.
    const className = point.doubtful ? "fill hollow" : style.marker.length ? "fill" : "fill pale";
    const fill = element("i", { className });
    Object.assign(fill.style, { width: percentOfTrack(point.y) + "%", color: colourOf(style) });
    const whisker = element("i", { className: "whisker", hidden: !point.spread });
    const left = percentOfTrack(lowEnd(point, log.y));
    Object.assign(whisker.style, { left: left + "%", width: percentOfTrack(highEnd(point)) - left + "%" });
    grid.append(
      element("span", { className: "bar-name" }, name),
      element("span", { className: "track", title: point.note }, fill, whisker),
      element("span", { className: "bar-value" }, formatValue(point.y), " ", element("small", {}, formatSpread(point))),
    );
  }
  const scale = log.y ? `; log scale from ${formatExact(base)}` : "";
  grid.append(element("span", { className: "bar-axis" }, view.y.label + scale));
  container.append(grid);
  return () => grid.remove();
}
