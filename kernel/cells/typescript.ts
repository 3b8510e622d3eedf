import type * as TypeScript from "@tslab/typescript-for-tslab";
import { platform } from "../platform/platform";

export type { TypeScript };

export const { ts } = platform("compiler");
