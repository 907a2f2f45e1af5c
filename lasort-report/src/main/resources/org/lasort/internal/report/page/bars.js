// Draws a chart of bars, as plain elements, so that long names wrap on a phone.

/** Draws the series into the holder, and returns a function that removes them. */
function drawBars(holder, view, series, log) {
  const bars = series
    .map((one) => ({ ...one, point: one.points[0] }))
    .filter((bar) => bar.point.y > 0 || !log.y)
    .sort((a, b) => a.point.y - b.point.y);
  const top = Math.max(...bars.map((bar) => highEnd(bar.point)));
  const base = log.y && bars.length ? 10 ** (Math.ceil(Math.log10(bars[0].point.y)) - 1) : 0;
  const share = (value) => {
    const part = log.y ? Math.log(value / base) / Math.log(top / base) : value / top;
    return 100 * Math.max(0, part || 0);
  };
  const grid = element("div", { className: "bars" });
  for (const { name, style, point } of bars) {
    // A series with no marker is a figure from theory, not a measurement.
    const look = point.doubtful ? "fill hollow" : style.marker.length ? "fill" : "fill pale";
    const fill = element("i", { className: look });
    Object.assign(fill.style, { width: share(point.y) + "%", color: colourOf(style) });
    const whisker = element("i", { className: "whisker", hidden: !point.spread });
    const left = share(lowEnd(point, log.y));
    Object.assign(whisker.style, { left: left + "%", width: share(highEnd(point)) - left + "%" });
    grid.append(
      element("span", { className: "bar-name" }, name),
      element("span", { className: "track", title: point.note }, fill, whisker),
      element("span", { className: "bar-value" }, figure(point.y), " ", element("small", {}, plusMinus(point))),
    );
  }
  const scale = log.y ? `; log scale from ${place(base)}` : "";
  grid.append(element("span", { className: "bar-axis" }, view.y.label + scale));
  holder.append(grid);
  return () => grid.remove();
}
