import { type Bytes, collect, through } from "./bytes";

interface Packed {
  name: string;
  bytes: number;
}

/** From build.mjs. The name of a table holds its hash, so one that was kept is never out of date. */
declare const DOWNLOADS: { program: Packed; tables: Record<string, Packed> };

export type Tables = Record<string, Bytes>;

async function download(file: Packed, onProgress?: (share: number) => void): Promise<Bytes> {
  const response = await fetch(file.name);
  if (!response.ok || !response.body) throw new Error(`${file.name} could not be loaded (${String(response.status)})`);
  return collect(response.body, (bytes) => onProgress?.(bytes / file.bytes));
}

function unpack(packed: Bytes): Promise<Bytes> {
  return collect(through(packed, new DecompressionStream("gzip")));
}

export async function downloadProgram(onProgress: (share: number) => void): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpack(await download(DOWNLOADS.program, onProgress)));
}

/** The tables are kept apart from the rest of the site, which need not wait for them to work offline. Not every browser allows that. */
async function tableCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(`tkt-tables ${new URL(".", location.href).href}`);
  } catch {
    return undefined;
  }
}

export async function areTablesKept(): Promise<boolean> {
  const cache = await tableCache();
  const kept = await Promise.all(Object.values(DOWNLOADS.tables).map(async ({ name }) => cache?.match(name)));
  return kept.every((response) => response !== undefined);
}

async function table(file: Packed, cache: Cache | undefined): Promise<Bytes> {
  const kept = await cache?.match(file.name);
  if (kept) return unpack(new Uint8Array(await kept.arrayBuffer()));
  const packed = await download(file);
  const unpacked = await unpack(packed);
  await cache?.put(file.name, new Response(packed)).catch(() => undefined);
  return unpacked;
}

async function dropOlderTables(cache: Cache): Promise<void> {
  const isCurrent = ({ url }: Request): boolean => Object.values(DOWNLOADS.tables).some(({ name }) => url.endsWith(name));
  const older = (await cache.keys()).filter((request) => !isCurrent(request));
  await Promise.all(older.map((request) => cache.delete(request)));
}

/** The indexes of short proofs. Verdicts do not need them. */
export async function downloadTables(): Promise<Tables> {
  const cache = await tableCache();
  if (cache) await dropOlderTables(cache);
  const entries = Object.entries(DOWNLOADS.tables).map(async ([logic, file]) => [logic, await table(file, cache)] as const);
  return Object.fromEntries(await Promise.all(entries));
}
