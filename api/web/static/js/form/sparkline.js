// A curve's outline, to show at a glance that it was read the right way round.

const [WIDTH, HEIGHT] = [120, 40];

function svg(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function scale(values, start, end) {
  const low = Math.min(0, ...values);
  const span = Math.max(0, ...values) - low || 1;
  return (value) => start + ((value - low) / span) * (end - start);
}

/** Null unless every point is a pair of plain numbers. */
export function sparkline(points) {
  if (
    !points.every(
      (point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite),
    )
  )
    return null;
  const ordered = points.toSorted((one, other) => one[0] - other[0]);
  const x = scale(
    ordered.map((point) => point[0]),
    2,
    WIDTH - 2,
  );
  const y = scale(
    ordered.map((point) => point[1]),
    HEIGHT - 2,
    2,
  );
  const figure = svg("svg", {
    class: "sparkline",
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    "aria-hidden": "true",
  });
  figure.append(
    svg("line", { x1: 0, x2: WIDTH, y1: y(0), y2: y(0) }),
    svg("polyline", {
      points: ordered.map(([angle, lever]) => `${x(angle)},${y(lever)}`).join(" "),
    }),
  );
  return figure;
}
