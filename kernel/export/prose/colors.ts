const NAMED = new Map(
  Object.entries({
    black: "#000000",
    blue: "#0000ff",
    brown: "#a52a2a",
    crimson: "#dc143c",
    cyan: "#00ffff",
    darkblue: "#00008b",
    darkgreen: "#006400",
    darkorange: "#ff8c00",
    darkred: "#8b0000",
    gold: "#ffd700",
    gray: "#808080",
    green: "#008000",
    grey: "#808080",
    lightblue: "#add8e6",
    lightgray: "#d3d3d3",
    lightgreen: "#90ee90",
    lime: "#00ff00",
    magenta: "#ff00ff",
    maroon: "#800000",
    navy: "#000080",
    olive: "#808000",
    orange: "#ffa500",
    pink: "#ffc0cb",
    purple: "#800080",
    red: "#ff0000",
    silver: "#c0c0c0",
    teal: "#008080",
    violet: "#ee82ee",
    white: "#ffffff",
    yellow: "#ffff00",
  }),
);

/** A CSS colour as `#rrggbb`, if it is a common name or hexadecimal. */
export function readColor(typed: string = ""): string | undefined {
  const color = typed.trim().toLowerCase();
  if (/^#[\da-f]{3}$/.test(color)) return color.replace(/[\da-f]/g, "$&$&");
  return /^#[\da-f]{6}$/.test(color) ? color : NAMED.get(color);
}

export const ALERT_COLORS = {
  info: "#2b7bd6",
  success: "#25944f",
  warning: "#d19a1c",
  danger: "#dc4a32",
} as const;

/** Of the rule beside a solution. */
export const STATEMENT_COLORS = { theorem: "#2b7bd6", definition: "#25944f", example: "#999999" };

export const SOLUTION_COLOR = "#7fb896";
