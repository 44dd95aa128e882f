// A link carries its text in the fragment, which no server sees: #text= percent-encoded, or #z= deflated and in base64url.
import { collect, through } from "./bytes";
import { mostBytes } from "./files";

const format = "deflate-raw";

class TooLarge extends Error {}

function refuseLarge(bytes: number): void {
  if (bytes > mostBytes) throw new TooLarge();
}

async function inflate(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
  return new TextDecoder("utf-8", { fatal: true }).decode(await collect(through(bytes, new DecompressionStream(format)), refuseLarge));
}

/** Gives undefined if there is no fragment. */
export async function readFragment(fragment: string): Promise<string | undefined> {
  if (fragment.length <= 1) return undefined;
  const [, form, content = ""] = /^#(text|z)=(.*)$/s.exec(fragment) ?? [];
  try {
    if (!form) throw new Error("no known form");
    const text = form === "z" ? await inflate(content) : decodeURIComponent(content);
    refuseLarge(new Blob([text]).size);
    return text;
  } catch (cause) {
    const why = cause instanceof TooLarge ? "The text in this link is past the limit of 1 MiB." : "This link is broken, perhaps cut short, so its text cannot be read.";
    throw new Error(why, { cause });
  }
}

export async function linkTo(text: string): Promise<string> {
  const plain = new TextEncoder().encode(text);
  if (plain.length > mostBytes) throw new Error("The text is past the limit of 1 MiB for a link. Save it as a file instead.");
  const bytes = await collect(through(plain, new CompressionStream(format)));
  const packed = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(`#z=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`, location.href).href;
}
