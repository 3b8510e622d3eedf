import type { View } from "./model";

export const NERODE_MIME_TYPE = "application/vnd.nerode.v1+json";

/** What a notebook stores under {@link NERODE_MIME_TYPE}. Its graphs have their layout. */
export interface SavedOutput {
  readonly view: View;
}
