// Whether there is a server to ask. The client's own requests are never answered if the server is swapped under them.

interface Signal {
  raised: Promise<undefined>;
  raise: () => void;
}

function signal(): Signal {
  let raise = (): void => undefined;
  const raised = new Promise<undefined>((resolve) => {
    raise = () => {
      resolve(undefined);
    };
  });
  return { raised, raise };
}

let [up, down] = [signal(), signal()];

export const connection = {
  isUp: false,
  whenUp: (): Promise<undefined> => up.raised,
  whenDown: (): Promise<undefined> => down.raised,

  opened(): void {
    this.isUp = true;
    down = signal();
    up.raise();
  },

  closed(): void {
    if (this.isUp) up = signal();
    this.isUp = false;
    down.raise();
  },
};
