// The map from the reference's paper to a picture, from points matched on both.

// Each kind gives a pair's two equations, and its solution as the eight terms of a projective map.
const KINDS = [
  // A photo taken askew.
  { pairs: 4, rows: (x, y, u, v) => [[x, y, 1, 0, 0, 0, -x * u, -y * u, u], [0, 0, 0, x, y, 1, -x * v, -y * v, v]], terms: (t) => t },
  // Two scales, as on a profile.
  { pairs: 3, rows: (x, y, u, v) => [[x, y, 1, 0, 0, 0, u], [0, 0, 0, x, y, 1, v]], terms: (t) => [...t, 0, 0] },
  // Shifted, turned and scaled.
  { pairs: 2, rows: (x, y, u, v) => [[x, -y, 1, 0, u], [y, x, 0, 1, v]], terms: ([a, b, c, d]) => [a, -b, c, b, a, d, 0, 0] },
];
const WEAKEST = 1e-3; // of a pivot: points nearly in line fix too little, and the next kind is tried

// `pairs` is a list of [from, to]. Returns a function of a point, or null if they are too few.
export function fit(pairs) {
  if (pairs.length < 2) return null;
  const [from, to] = [0, 1].map((side) => centred(pairs.map((pair) => pair[side])));
  for (const kind of KINDS.filter((each) => each.pairs <= pairs.length)) {
    const solved = leastSquares(pairs.flatMap(([a, b]) => kind.rows(...from.into(a), ...to.into(b))));
    if (!solved) continue;
    const [a, b, c, d, e, f, g, h] = kind.terms(solved);
    return (point) => {
      const [x, y] = from.into(point), w = g * x + h * y + 1;
      return to.back([(a * x + b * y + c) / w, (d * x + e * y + f) / w]);
    };
  }
  return null;
}

// About their centre and in units of their spread, so that the equations are well scaled.
function centred(points) {
  const centre = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const size = Math.max(...points.map(([x, y]) => Math.hypot(x - centre[0], y - centre[1]))) || 1;
  return {
    into: (point) => point.map((value, axis) => (value - centre[axis]) / size),
    back: (point) => point.map((value, axis) => value * size + centre[axis]),
  };
}

// Each row ends with its right-hand side. The normal equations are solved by elimination.
function leastSquares(rows) {
  const columns = [...rows[0].keys()];
  const normal = columns.slice(0, -1).map((i) => columns.map((j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
  for (const [i, pivot] of normal.entries()) {
    if (pivot[i] < WEAKEST) return null;
    for (const row of normal.filter((other) => other !== pivot)) {
      const share = row[i] / pivot[i];
      for (const j of columns) row[j] -= share * pivot[j];
    }
  }
  return normal.map((row, i) => row.at(-1) / row[i]);
}
