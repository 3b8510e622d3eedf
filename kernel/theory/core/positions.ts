/** Where the user placed a state: in points, x to the right and y downwards. */
export type Position = readonly [x: number, y: number];

/** Positions by state number. States without one are placed by the layout. */
export type Positions = ReadonlyMap<number, Position>;
