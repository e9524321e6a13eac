// Reads values off the curves under the pointer. They are the result's own points, never the drawing's.
(() => {
  const MOST_CURVES = 10;
  const readout = Object.assign(document.createElement("div"), { id: "readout", hidden: true });
  const cursor = document.createElementNS("http://www.w3.org/2000/svg", "path");
  cursor.setAttribute("class", "cursor");
  document.body.append(readout);

  const scaled = (axis, value) => (axis.is_log ? Math.log10(value) : value);
  const place = (axis, value) =>
    axis.start + ((scaled(axis, value) - axis.low) / (axis.high - axis.low)) * (axis.end - axis.start);
  const isWithin = (axis, at) => (at - axis.start) * (at - axis.end) <= 0;
  const shown = (value) =>
    value && Math.abs(value) < 1e-3 ? value.toExponential(3) : String(Number(value.toPrecision(4)));

  function nearest(series, distance) {
    let best = { away: Infinity };
    for (let index = 0; index < series.x.length; index++) {
      const away = distance(index);
      if (away < best.away) best = { away, index, series };
    }
    return best;
  }

  // The curve's value at a place along the panel: between two points, as the line is drawn.
  function valueAt(series, panel, along, across, at) {
    const places = series[along], values = series[across], exact = places.indexOf(at);
    if (exact >= 0) return values[exact];
    if (series.style === "points" || series.style === "offending") return NaN;
    const next = places.findIndex((one, index) => index > 0 && (one - at) * (places[index - 1] - at) < 0);
    if (next < 0) return NaN;
    const [from, here, to] = [places[next - 1], at, places[next]].map((one) => scaled(panel.axes[along], one));
    const [low, high] = [values[next - 1], values[next]].map((one) => scaled(panel.axes[across], one));
    const value = low + ((here - from) / (to - from)) * (high - low);
    return panel.axes[across].is_log ? 10 ** value : value;
  }

  // A line that lies along an axis, as a boring's shaft does, is no value.
  const curvesOf = (panel, across) => panel.series.filter((one) => one[across].some(Boolean));

  // The other panels on the same axis are read at the same place, so that a spectrum comes with its ratio.
  function read(panel, pointer, panels) {
    const [along, across] = panel.y_downward ? ["y", "x"] : ["x", "y"];
    const offset = (name, value) => place(panel.axes[name], value) - pointer[name];
    // The pointer settles on a point of the checked curves, or of any where there is none.
    const checked = curvesOf(panel, across).filter((one) => ["data", "points", "offending"].includes(one.style));
    const [hit] = (checked.length ? checked : curvesOf(panel, across))
      .map((one) => nearest(one, (n) => Math.hypot(offset(along, one[along][n]), offset(across, one[across][n]) / 20)))
      .sort((a, b) => a.away - b.away);
    if (!hit?.series) return null;
    const at = hit.series[along][hit.index];
    const values = curvesOf(panel, across)
      .map((one) => [one.label, one === hit.series ? one[across][hit.index] : valueAt(one, panel, along, across, at)])
      .filter(([, value]) => Number.isFinite(value));
    const closest = [...values].sort((a, b) => Math.abs(offset(across, a[1])) - Math.abs(offset(across, b[1])));
    const kept = values.filter((one) => closest.indexOf(one) < MOST_CURVES);
    const fixed = place(panel.axes[along], at), { start, end } = panel.axes[across];
    const lines = (one, read) => (read.length ? [{ name: one[across + "_label"] }, ...read] : []);
    const others = panels
      .filter((one) => one !== panel && one[along + "_label"] === panel[along + "_label"])
      .flatMap((one) => {
        const read = curvesOf(one, across).map((curve) => [curve.label, valueAt(curve, one, along, across, at)]);
        return lines(one, read.filter(([, value]) => Number.isFinite(value)).slice(0, MOST_CURVES));
      });
    return {
      path: along === "x" ? `M${fixed} ${start}V${end}` : `M${start} ${fixed}H${end}`,
      heading: `${panel[along + "_label"]}: ${shown(at)}`,
      lines: [...lines(panel, kept), ...others],
    };
  }

  function hide() {
    readout.hidden = true;
    cursor.remove();
  }

  for (const svg of document.querySelectorAll("svg[data-panels]")) {
    let panels;
    const follow = (event) => {
      panels ??= JSON.parse(svg.dataset.panels);
      const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      const panel = panels.find(({ axes }) => isWithin(axes.x, pointer.x) && isWithin(axes.y, pointer.y));
      const reading = panel && read(panel, pointer, panels);
      if (!reading) return hide();
      const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
      const row = (line) => (line.name ? element("i", line.name) : element("div", `${line[0]}: ${shown(line[1])}`));
      readout.replaceChildren(element("b", reading.heading), ...reading.lines.map(row));
      readout.hidden = false;
      cursor.setAttribute("d", reading.path);
      svg.append(cursor);
      const beside = (at, size, room) => Math.max(0, at + 16 + size > room ? at - 16 - size : at + 16);
      readout.style.left = `${beside(event.clientX, readout.offsetWidth, document.documentElement.clientWidth)}px`;
      readout.style.top = `${beside(event.clientY, readout.offsetHeight, innerHeight)}px`;
    };
    svg.addEventListener("pointermove", follow);
    svg.addEventListener("pointerdown", follow);
    svg.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
  }
  addEventListener("scroll", hide, true);
})();
