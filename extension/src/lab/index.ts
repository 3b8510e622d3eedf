import "../../style/live.css";
import "../../style/drawing.css";
import "../../style/lab.css";
import { commandsPlugin } from "./commands";
import { editorPlugin } from "./editor/plugin";
import { notesPlugin } from "./notes";
import { rendererPlugin } from "./renderer";

export default [rendererPlugin, editorPlugin, commandsPlugin, notesPlugin];
