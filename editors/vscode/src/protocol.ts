// The server's own messages, as docs/editors.md describes them.

export type Verdict = "provable" | "unprovable" | "undecided";

/** A logic that holds from a line on. Its names are empty if it is unknown. */
export interface Region {
  line: number;
  name: string;
  title: string;
}

export interface Status {
  logics: Region[];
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

/** A step of a Fitch proof. Steps are numbered from 1. */
export interface FitchStep {
  depth: number;
  formula: string;
  by: string;
  restsOn: number[];
  fault?: string;
}

export interface Countermodel {
  table: number[][];
  designated: number[];
  atoms: string[];
  assignment: number[];
  value: number;
}

/** Where a logic stands in a drawing of them all, and the strongest logics inside it. */
export interface Place {
  logic: string;
  column: number;
  row: number;
  covers: string[];
}

export interface Explanation {
  formula: string;
  verdict: Verdict;
  /** Of an axiom, whose verdict is then that in the logic of the others. */
  independence?: "independent" | "redundant" | "undecided";
  logic: string;
  title: string;
  restsOn?: string[];
  verdicts: Record<string, Verdict>;
  /** An older server sends none. */
  lattice?: Place[];
  reason?: string;
  witness?: string;
  lambda?: string;
  steps?: Step[];
  fitch?: FitchStep[];
  holdsIn?: string;
  countermodel?: Countermodel;
}
