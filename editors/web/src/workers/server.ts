// Starts the language server, which then takes over this worker's messages.

declare const self: DedicatedWorkerGlobalScope & { tktTables?: Record<string, Uint8Array> };

/** From go.js, which comes with the compiler. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

export {};

interface Start {
  program: WebAssembly.Module;
  tables?: Record<string, Uint8Array>;
}

async function run({ program, tables }: Start): Promise<void> {
  self.importScripts("go.js");
  self.tktTables = tables;
  const go = new Go();
  await go.run(await WebAssembly.instantiate(program, go.importObject));
  throw new Error("the server has ended");
}

self.onmessage = ({ data }: MessageEvent<Start>) => {
  run(data).catch((error: unknown) => {
    self.reportError(error);
  });
};
