// What Python sends (views/payload.py), and what the player's parts hand each other.

/** Numerator and denominator. The denominator is positive. */
type Ratio = [bigint, bigint];
type Point = [number, number];
type Mode = "watch" | "predict" | "color";
/** A fill, and the ink that reads on it. */
type Palette = [string, string][];

interface GraphData {
  vertices: string[];
  sources: number[];
  targets: number[];
  weights: string[];
  weightOf: number[];
  notation: { capacity: string; fractions: boolean };
  drawing: "edges" | "bundles" | "surroundings";
  network: { nodes: PyvisNode[]; edges: PyvisEdge[]; options: Record<string, any> };
  sides: number[] | null;
  palette: Palette;
}

interface PyvisNode {
  id: number;
  label: string;
}

interface PyvisEdge {
  id: number | string;
  from: number;
  to: number;
  smooth: { type: string; roundness: number };
}

interface Step {
  edge: number;
  color: number;
  rule: string;
  closed: number;
  type: number;
  at: number;
}

interface RunData {
  title: string;
  policy: "pair" | "tree" | "least" | "free";
  pseudocode: string[];
  rules: Record<string, { lines: number[]; sentence: string }>;
  steps: { [Field in keyof Step]: Step[Field][] };
  /** Overfull bins as [vertex, color, the step that overfills it]. */
  faults?: [number, number, number][];
}

interface Bound {
  formula: string;
  filled: string;
  value: string;
  source: string;
  proved: boolean;
  verdict: "holds" | "exceeded" | "undecided";
}

interface Facts {
  m: string;
  optimal: boolean;
  bounds: Bound[];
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
  /** Predict: whether the first answer at each step was right. */
  answers?: Record<number, boolean>;
  /** Color it yourself: the colors given so far. */
  moves?: number[];
}

interface PlayerData {
  graph: GraphData;
  runs: RunData[];
  facts: Facts[];
  places: Point[];
  /** Practice is offered when there is something to measure against. */
  rivals?: Rivals | null;
  start: Bookmark;
  size: "page" | "inset";
  intro?: string;
  jumps?: { label: string; step: number }[];
  asSwitch?: boolean;
  /** A vertex whose bins are pinned from the start. */
  pin?: number;
}

interface PlayerHooks {
  onBookmark?: (bookmark: Bookmark) => void;
  onMove?: (vertex: number, place: Point) => void;
}

/** One picture of a run. */
interface Moment {
  run: import("./run.js").Run;
  /** How many steps have been taken. */
  done: number;
  /** The edge in the spotlight, or -1. */
  edge: number;
  /** The step that colored it; null while the edge waits for its color. */
  step: Step | null;
  /** A color in which the edge was tried and refused, or 0. */
  tried: number;
}

/** What the visitor has singled out; -1 or 0 for nothing. */
interface Spotlight {
  edge: number;
  color: number;
  pin: number;
}

interface SceneNode {
  id: number;
  label: string;
  place: Point;
  /** Set for a middle switch. */
  color?: number;
}

interface SceneLink extends PyvisEdge {
  /** The edge that it stands for, or -1. */
  edge: number;
  color: number;
  text: string;
  state: "later" | "done" | "now";
  width?: number;
}

interface Scene {
  nodes: SceneNode[];
  links: SceneLink[];
  /** Whether its places are the instance's own, which a drag changes. */
  placed: boolean;
  note: string;
}

interface Block {
  /** The middle of its bin and the bin's floor, in pixels from the left and the bottom. */
  x: number;
  floor: number;
  base: number;
  height: number;
  edge: number;
  color: number;
  text: string;
}

/** Sizes in pixels. `unit` is a full bin's height, and nothing is drawn above `ceiling` of them. */
interface ChartFrame {
  width: number;
  height: number;
  unit: number;
  bar: number;
  ceiling: number;
}

interface Window {
  vis: any;
  Plotly: any;
}
