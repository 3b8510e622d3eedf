import { exportNotebook, type Exported } from "../export/export-notebook";
import type { ExportOptions } from "../export/options";
import "../node/platform";

/** The program that export-comm.ts starts for one export. Its argument is an `ExportJob` as JSON. */

export interface ExportJob extends Pick<ExportOptions, "to" | "solutions" | "slides"> {
  readonly file: string;
}

export type ExportOutcome = Exported | { readonly error: string };
export type ExportMessage = ExportOutcome | { readonly progress: string };

const PROGRESS_INTERVAL_MS = 200;

const { file, ...options } = JSON.parse(process.argv[2]) as ExportJob;
let last = { at: -Infinity, stage: "" };

/** Each new stage is told at once, and a count within a stage now and then. */
function onProgress(progress: string): void {
  const now = { at: performance.now(), stage: progress.replace(/\d+/g, "") };
  if (now.stage === last.stage && now.at - last.at < PROGRESS_INTERVAL_MS) return;
  last = now;
  process.send!({ progress } satisfies ExportMessage);
}

void exportNotebook(file, { ...options, execute: false, onProgress })
  .catch((error: Error) => ({ error: error.message }))
  .then((outcome: ExportOutcome) => process.send!(outcome, () => process.exit()));
