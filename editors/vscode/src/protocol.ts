// The server's own messages, as docs/editors.md describes them.

export interface Status {
  uri: string;
  pending: number;
  provable: number;
  unprovable: number;
  undecided: number;
}

export interface Step {
  formula: string;
  by?: string;
  major?: number;
  minor?: number;
}

export interface Countermodel {
  table: number[][];
  designated: number[];
  atoms: string[];
  assignment: number[];
  value: number;
}

export interface Explanation {
  formula: string;
  verdict: "provable" | "unprovable" | "undecided";
  reason?: string;
  witness?: string;
  steps?: Step[];
  countermodel?: Countermodel;
}
