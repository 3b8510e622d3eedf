import { join } from "node:path";

export const PACKAGE_FOLDER = join(__dirname, "..", "..");
export const COMMAND_FILE = join(__dirname, "main.js");
export const LOGO_FOLDER = join(PACKAGE_FOLDER, "kernel", "jupyter", "logo");
export const EXTENSION_FOLDER = join(PACKAGE_FOLDER, "extension", "labextension");
export const SAMPLES_FOLDER = join(PACKAGE_FOLDER, "notebooks");
