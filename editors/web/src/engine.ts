import type { LSPClient, Transport } from "@codemirror/lsp-client";
import { downloadProgram, downloadTables, type Tables } from "./download";
import { button, messageOf, notify, showStatus } from "./page";

/** A text that kills the server would do so for ever, so after so many deaths within a minute the user must ask. */
const mostDeaths = 3;
const minute = 60_000;

/** The tables wait for so many milliseconds, which the first verdicts have to themselves. */
const firstVerdictsTime = 1000;

function transport(worker: Worker): Transport {
  return {
    send: (message) => {
      worker.postMessage(message);
    },
    subscribe: (handler) => {
      worker.onmessage = ({ data }: MessageEvent<string>) => {
        handler(data);
      };
    },
    unsubscribe: () => {
      worker.onmessage = null;
    },
  };
}

/** Keeps a worker with the server running, and the client connected to it. The text is never in the worker alone. */
export class Engine {
  private program?: WebAssembly.Module;
  private tables?: Tables;
  private worker?: Worker;
  private deaths: number[] = [];

  constructor(private readonly client: LSPClient) {}

  /** On a first visit the server starts without the tables, and starts again once they have come. */
  async load(): Promise<void> {
    button("retry").hidden = true;
    this.deaths = [];
    const isCached = "serviceWorker" in navigator && navigator.serviceWorker.controller !== null;
    try {
      this.program ??= await downloadProgram((share) => {
        showStatus("Loading the engine…", share);
      });
      showStatus("Starting the engine…", "unknown");
      if (isCached) this.tables ??= await downloadTables();
      await this.start();
    } catch (error) {
      this.giveUp(`The engine did not start: ${messageOf(error)}.`);
      return;
    }
    await this.complete().catch(() => {
      notify("The tables of short proofs did not load, so proofs may be longer than they need be.");
    });
  }

  private async complete(): Promise<void> {
    if (!this.tables) {
      await new Promise((resolve) => setTimeout(resolve, firstVerdictsTime));
      this.tables = await downloadTables();
      await this.start();
    }
    document.body.dataset.engine = "complete";
    // Where a browser refuses this, the page works as well, but only online.
    if ("serviceWorker" in navigator) await navigator.serviceWorker.register("offline.js").catch(() => undefined);
  }

  /** The old worker goes on until the new one is ready. */
  private async start(): Promise<void> {
    const worker = new Worker("server.js");
    await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = (event) => {
        worker.terminate();
        reject(new Error(event.message || "its worker did not load"));
      };
      worker.postMessage({ program: this.program, tables: this.tables });
    });
    worker.onerror = () => {
      this.revive();
    };
    this.stop();
    this.worker = worker;
    this.client.connect(transport(worker));
  }

  private stop(): void {
    if (!this.worker) return;
    this.client.disconnect();
    this.worker.onerror = null;
    this.worker.terminate();
    this.worker = undefined;
  }

  private revive(): void {
    this.stop();
    this.deaths = [...this.deaths.filter((time) => time > Date.now() - minute), Date.now()];
    if (this.deaths.length >= mostDeaths) {
      this.giveUp("The engine keeps stopping, perhaps for lack of memory. Your text is safe: take out its hardest formula, and start the engine again.");
      return;
    }
    notify("The engine stopped, and has been started again. Your text is safe.");
    showStatus("Starting the engine…", "unknown");
    this.start().catch((error: unknown) => {
      this.giveUp(`The engine did not start: ${messageOf(error)}.`);
    });
  }

  private giveUp(message: string): void {
    notify(message);
    showStatus("The engine is not running.");
    button("retry").hidden = false;
  }
}
