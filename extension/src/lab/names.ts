export const KERNEL_NAME = "nerode";

/** A plugin's settings are found under schema/ by what follows the colon. */
export const pluginId = (name: string): string => `nerode-jupyterlab:${name}`;
