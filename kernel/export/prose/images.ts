import { fromBase64, fromLatin1, fromUtf8, toUtf8 } from "../../platform/bytes";
import { type FileError, platform } from "../../platform/platform";
import { formatCount, limits } from "../../theory/core/limits";
import type { Image } from "./model";

/** Gives the image at an address, or a sentence on why there is none. */
export type ImageSource = (address: string) => Image | string;

const SIGNATURES: readonly [Image["format"], RegExp][] = [
  ["png", /^\x89PNG/],
  ["jpeg", /^\xff\xd8\xff/],
  ["gif", /^GIF8/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["svg", /^(?:\xef\xbb\xbf)?\s*(?:<[?!][^]*?)?<svg\b/i],
];

/** The format is told from the content, so that no other kind of file is ever embedded. */
export function imageFromBytes(bytes: Uint8Array): Image | undefined {
  const start = fromLatin1(bytes.subarray(0, 4096));
  const format = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (!format) return undefined;
  return { kind: "image", format, bytes: format === "svg" ? named(bytes) : bytes, description: "" };
}

/** An `<svg>` inside HTML may go without its namespace, but an image may not. */
function named(svg: Uint8Array): Uint8Array {
  const text = fromUtf8(svg);
  if (/<svg\b[^>]*\sxmlns\s*=/i.test(text)) return svg;
  return toUtf8(text.replace(/<svg\b/i, '<svg xmlns="http://www.w3.org/2000/svg"'));
}

export const IMAGE_TYPES = ["image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp"];

/** Notebooks hold images in base 64, but for SVG, which may be text. */
export function imageFromData(data: string): Image | undefined {
  return imageFromBytes(/^\s*</.test(data) ? toUtf8(data) : fromBase64(data));
}

export function decodeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

export interface ImagePlaces {
  /** What relative paths start from. */
  readonly folder: string;
  /** Files outside these folders are not read, even through a symbolic link. */
  readonly reach: readonly string[];
  readonly attachment: (name: string) => string | undefined;
  /** Called before a file is looked for. */
  readonly onFile: () => void;
}

export function imageSource({ folder, reach, attachment, onFile }: ImagePlaces): ImageSource {
  return (address) => {
    const path = decodeAddress(address);
    if (/^data:/i.test(address)) {
      const image = imageFromData(path.slice(path.indexOf(",") + 1));
      return image ?? "An embedded image is not in PNG, JPEG, GIF, WebP or SVG format.";
    }
    const notShown = (cause: string): string => `The image ${path} is not shown: ${cause}.`;
    if (path.startsWith("attachment:")) {
      const data = attachment(path.slice("attachment:".length));
      return imageFromData(data ?? "") ?? notShown("the cell has no such image attached");
    }
    if (/^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(path)) {
      return notShown("an export does not use the network. Save it beside the notebook");
    }
    onFile();
    const image = readImage(platform("paths").resolve(folder, path.replace(/\?.*/, "")), reach);
    return typeof image === "string" ? notShown(image) : image;
  };
}

function readImage(path: string, reach: readonly string[]): Image | string {
  const files = platform("files");
  try {
    const file = files.realPath(path);
    if (!reach.some((folder) => holds(files.realPath(folder), file))) {
      return "it is outside the notebook's folder. Allow its folder with --resources";
    }
    const status = files.stat(file);
    if (!status.isFile()) return "it is not a file";
    if (status.size > limits.fileBytes) {
      return `it is larger than ${formatCount(limits.fileBytes)} bytes`;
    }
    return imageFromBytes(files.read(file)) ?? "it is not in PNG, JPEG, GIF, WebP or SVG format";
  } catch (error) {
    const { code } = error as FileError;
    return code === "ENOENT" ? "there is no such file" : `it cannot be read (${code})`;
  }
}

function holds(folder: string, file: string): boolean {
  const { isAbsolute, relative } = platform("paths");
  const way = relative(folder, file);
  return !isAbsolute(way) && way.split(/[\\/]/)[0] !== "..";
}
