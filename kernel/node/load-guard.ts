/**
 * The bundle runs the code of each module through this. It would never load a module again that an
 * interrupt has cut off, so the runner puts a function here that holds interrupts back.
 */
export const loadGuard = { run: (load: () => void): void => load() };
