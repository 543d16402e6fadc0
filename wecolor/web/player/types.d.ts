// What Python sends (views/payload.py), and what the player's parts hand each other.

/** Numerator and denominator. The denominator is positive. */
type Ratio = [bigint, bigint];
type Point = [number, number];
type Mode = "watch" | "predict" | "color";
type ViewName = "bins" | "graph" | "matrix" | "switch";
/** Whose words are used: bin packing's, classical edge coloring's, or the weighted problem's. */
type Subject = "bin-packing" | "edge-coloring" | "weighted";
/** A fill, and the ink that reads on it. */
type Palette = [string, string][];

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface InstanceData {
  vertices: string[];
  sources: number[];
  targets: number[];
  /** The distinct weights, and each edge's index into them. */
  weights: string[];
  weightOf: number[];
  notation: { capacity: string; fractions: boolean };
  classical: boolean;
  palette: Palette;
}

/** `views/layout` explains the fields. */
interface Layout {
  view: ViewName;
  views: ViewName[];
  points: Point[] | null;
  stretch: boolean;
  sides: number[] | null;
  rows: number[];
  columns: number[];
}

interface Step {
  edge: number;
  color: number;
  rule: string;
  closed: number;
  type: number;
  at: number;
}

interface Beat {
  rule: string;
  edges: number[];
  vertices: number[];
  colors: number[];
  changes: [number, number][];
}

interface RunData {
  title: string;
  /** A person's own coloring has none. */
  descriptions?: Record<Subject, { summary: string; pseudocode: string[] }>;
  policy: "pair" | "tree" | "least" | "fullest" | "emptiest" | "recolor" | "free";
  /** What a Harmonic algorithm calls its ranges of weight. */
  typeWord: string;
  /** The order in which the edges are taken. */
  order: "arrival" | "sorted" | "own";
  rules: Record<string, { lines: number[]; sentences: Record<Subject, string> }>;
  steps: { [Field in keyof Step]: Step[Field][] };
  /** The beats before a step, by the step's index. */
  beats: Record<number, Beat[]>;
  /** How many colors the algorithm sets out with, or 0 if it opens them as it goes. */
  colors: number;
  /** Whether some bin may be overfull. */
  improper: boolean;
}

/** A number that stands beside the sentence. */
interface Tile {
  value: string;
  label: string;
  about: string;
  verdict?: "holds" | "exceeded" | "undecided" | null;
  /** The example that shows why there is no bound. */
  example?: string | null;
}

interface Facts {
  optimal: boolean;
  tiles: Partial<Record<Subject, Tile[]>>;
  /** Those of the tiles that are about the instance, and not the algorithm. */
  given: Partial<Record<Subject, Tile[]>>;
  /** How the bound follows from the counts at an edge's two ends, or "". */
  proofs: Partial<Record<Subject, string>>;
}

interface Rivals {
  counts: [string, number][];
  lower: number;
  optimum: string;
}

/** Where a visitor is in a replay. */
interface Bookmark {
  step: number;
  mode: Mode;
  view?: ViewName | null;
  /** The beat of that step, from 0, if the step is not complete. */
  beat?: number | null;
  /** How many of the algorithm's own beats that is, which is what an export can show. */
  passed?: number;
  /** Predict: whether the first answers at each step were right. */
  answers?: Record<number, boolean>;
  /** Color it yourself: the colors given so far, in arrival order. */
  moves?: number[];
  /** Only at the start. */
  autoplay?: boolean;
  present?: boolean;
}

/** What a caller may hide. */
type Part =
  | "transport"
  | "modes"
  | "present"
  | "beats"
  | "sentence"
  | "facts"
  | "views"
  | "queue"
  | "picture"
  | "ends"
  | "vertices"
  | "code"
  | "note"
  /** On the graph: the colors missing at each vertex, and which vertices are overfull. */
  | "hints";

interface PlayerData {
  graph: InstanceData;
  layout: Layout;
  runs: RunData[];
  facts: Facts[];
  /** Practice is offered when there is something to measure against. */
  rivals?: Rivals | null;
  start: Bookmark;
  /** "page" fills the window, "inset" has a fixed height, and "fill" takes the root's. */
  size: "page" | "inset" | "fill";
  intro?: string;
  jumps?: { label: string; step: number }[];
  /** A vertex whose bins are pinned from the start. */
  pin?: number;
  hide?: Part[];
  /** Whether the page is the app's, where an example can be linked to. */
  linked?: boolean;
}

interface PlayerHooks {
  onBookmark?: (bookmark: Bookmark) => void;
  /** A vertex was dragged; these are the places of all. */
  onMove?: (places: Point[]) => void;
}

/** One picture of a run. Its timeline stands at this moment. */
interface Moment {
  timeline: import("./replay/timeline.js").Timeline;
  /** "rest" has no edge in play, and "asks" waits for a person to color one. */
  phase: "rest" | "sorts" | "arrives" | "tried" | "beat" | "placed" | "asks";
  /** The edge in play, or -1. */
  edge: number;
  /** The edge's step, once it is being tried or has been placed. */
  step: Step | null;
  /** The algorithm's beat on show; after a step, the last that recolored on the way to it. */
  beat: Beat | null;
  /** A color in which a person tried the edge, or 0. */
  guess: number;
}

/** A bold headline, and the reason under it. */
interface Sentence {
  headline: string;
  reason: string;
  /** Comes first, in green or red. */
  verdict?: { text: string; good: boolean };
}

/** What is under the pointer or was clicked; -1, or 0 for a color, is none. */
interface Target {
  edge: number;
  vertex: number;
  color: number;
}

/** What a caller lights up. */
interface Lights {
  vertices?: number[];
  edges?: number[];
  colors?: number[];
}

/** What a caller adds to the bins: a line across them, or a labelled brace over some. */
type Mark =
  { level: number; text: string } | { from: number; to: number; text: string; vertex?: number };

/** A part of the stage that paints itself from the moment. */
interface Panel {
  element: HTMLElement;
  draw(): void;
  destroy(): void;
}

/** A view's caption says how to read its picture, and its tools stand beside that. */
interface StageView extends Panel {
  caption: string;
  tools?: HTMLElement[];
}
