import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import "../../style/live.css";

const plugins: JupyterFrontEndPlugin<void>[] = [];

export default plugins;
