// Arithmetic for reporting an engine's 4 × 4 matrices, which are 16 numbers, column by column.

const AXES = [0, 1, 2];

/** The matrix that applies `b`, then `a`. */
export function multiply(a, b) {
  return Array.from({ length: 16 }, (_, at) => {
    const row = at % 4;
    return [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * k + row] * b[at - row + k], 0);
  });
}

/** The sign of the determinant of a 3 × 3 matrix, which is 9 numbers: -1 if it mirrors. */
export function handedness([ax, ay, az, bx, by, bz, cx, cy, cz]) {
  return Math.sign(ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx));
}

/** Splits a matrix without shear. A mirror goes to the x scale, and a zero scale leaves the rotation NaN. */
export function decompose(matrix) {
  const columns = AXES.map((axis) => AXES.map((row) => matrix[4 * axis + row]));
  const scale = columns.map((column, axis) => Math.hypot(...column) * (axis === 0 && handedness(columns.flat()) < 0 ? -1 : 1));
  return {
    translation: AXES.map((row) => matrix[12 + row]),
    rotation: quaternionOf(columns.map((column, axis) => column.map((value) => value / scale[axis]))),
    scale,
  };
}

function quaternionOf([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]) {
  // Each row is the quaternion times four of one of its components. The longest has lost least to rounding.
  const longest = [
    [1 + xx - yy - zz, xy + yx, zx + xz, yz - zy],
    [xy + yx, 1 - xx + yy - zz, yz + zy, zx - xz],
    [zx + xz, yz + zy, 1 - xx - yy + zz, xy - yx],
    [yz - zy, zx - xz, xy - yx, 1 + xx + yy + zz],
  ].reduce((best, row) => (Math.hypot(...row) > Math.hypot(...best) ? row : best));
  return longest.map((value) => value / Math.hypot(...longest));
}
