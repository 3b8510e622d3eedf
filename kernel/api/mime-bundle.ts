/** The forms of one output, by MIME type. */
export interface MimeBundle {
  "text/plain": string;
  "text/html"?: string;
  "image/svg+xml"?: string;
  "text/latex"?: string;
  /** The data of the live view. */
  "application/vnd.nerode.v1+json"?: object;
}
