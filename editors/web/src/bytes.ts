export type Bytes = Uint8Array<ArrayBuffer>;

/** Tells onProgress the bytes so far. If that throws, the rest is not read. */
export async function collect(stream: ReadableStream<Bytes>, onProgress: (bytes: number) => void = () => undefined): Promise<Bytes> {
  const chunks: Bytes[] = [];
  let bytes = 0;
  const write = (chunk: Bytes): void => {
    chunks.push(chunk);
    bytes += chunk.length;
    onProgress(bytes);
  };
  await stream.pipeTo(new WritableStream({ write }));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export function through(bytes: Bytes, transform: CompressionStream | DecompressionStream): ReadableStream<Bytes> {
  return new Blob([bytes]).stream().pipeThrough(transform);
}
