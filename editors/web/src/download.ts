import { type Bytes, collect, through } from "./bytes";

interface Packed {
  name: string;
  bytes: number;
}

/** From build.mjs. */
declare const DOWNLOADS: { program: Packed; tables: Record<string, Packed> };

export type Tables = Record<string, Bytes>;

async function unpack(file: Packed, onProgress?: (share: number) => void): Promise<Bytes> {
  const response = await fetch(file.name);
  if (!response.ok || !response.body) throw new Error(`${file.name} could not be loaded (${String(response.status)})`);
  const packed = await collect(response.body, (bytes) => onProgress?.(bytes / file.bytes));
  return collect(through(packed, new DecompressionStream("gzip")));
}

export async function downloadProgram(onProgress: (share: number) => void): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpack(DOWNLOADS.program, onProgress));
}

/** The indexes of short proofs. Verdicts do not need them. */
export async function downloadTables(): Promise<Tables> {
  const entries = Object.entries(DOWNLOADS.tables).map(async ([logic, file]) => [logic, await unpack(file)] as const);
  return Object.fromEntries(await Promise.all(entries));
}
