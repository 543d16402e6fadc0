// What `teaching/lessons/` sends: `contents.py` the contents, and `screen.py` a screen.

interface Outline {
  name: string;
  title: string;
  summary: string;
  /** An SVG picture, or "". */
  cover: string;
  homework: string;
  screens: { key: string; title: string; lesson: string; subject: Subject | null }[];
}

interface Contents {
  courses: Outline[];
  games: Outline[];
  /** The course and screen for each lesson of release 1.0, by its number. */
  moved: Record<string, [string, number]>;
  problems: string[];
}

/** The parts of an address after its `?`. */
type Address = Record<string, string>;

/** What some words light: in all of a screen's pictures, or in one. */
interface Named extends Lights {
  parts?: string[];
  picture?: number;
}

interface Span {
  text: string;
  bold?: boolean;
  href?: string;
  lights?: Named;
}

interface LessonSlider {
  name: string;
  label: string;
  values: string[];
  value: string;
  /** The values' names, if it is a choice and not a number. */
  options: string[] | null;
}

interface LessonOption {
  text: string;
  guess: string;
  lights?: Named;
  set?: Address;
}

interface LessonTask {
  kind: string;
  until: number;
  best: number[];
  swaps: boolean;
  options: LessonOption[];
  over: boolean;
  subject: Subject;
  vertices: string[];
  capacity: number;
}

interface ScreenData {
  title: string;
  text: Span[];
  ask: Span[];
  remark: Span[];
  solvable: boolean;
  solved: boolean;
  missed: boolean;
  /** It has only the fields of its kind. */
  task: LessonTask;
  sliders: LessonSlider[];
  pictures: { kind: string; title: string; beside: boolean }[];
  guess: string;
  moves: string[];
  replay: string | null;
  /** Stands in for all the rest if the address, or the lesson's file, is wrong. */
  problem?: string;
}

interface StageData {
  title: string;
  graph: InstanceData;
  layout: Layout;
  run: RunData;
  step: number;
  /** The edge that waits for a color, or -1; and a color in which it is tried, or 0. */
  waiting: number;
  trying: number;
  hide: Part[];
  /** Whether the ends' bins stand under the graph, however few they are. */
  under: boolean;
  marks: Mark[];
  lights: Lights;
  /** If it shows one vertex alone: which of the screen's edges its items are. */
  edges: number[] | null;
}

interface StackBlock {
  size: number;
  label: string;
  color: number;
  edge?: number;
  ghost?: boolean;
  parts?: string[];
}

interface StacksData {
  columns: {
    blocks: StackBlock[];
    label: string;
    note: string;
    parts: string[];
    framed: boolean;
  }[];
  line: string;
  top: number;
  palette: Palette;
}

interface BarsData {
  rows: {
    label: string;
    note: string;
    text: string;
    parts: string[];
    from: number;
    end: number;
    pieces: { value: number; text: string; part: string | null }[];
  }[];
  line: { value: number; text: string } | null;
  most: number;
}

interface BlockingData {
  rows: { name: string; colors: number[] }[];
  most: number;
  /** How many of an end's colors are closed bins; the rest are open. 0 if they are no bins. */
  closed: number;
  free: number;
  palette: Palette;
}

interface LessonPicture {
  element: HTMLElement;
  update(data: any): void;
  light(named: Named): void;
  destroy?(): void;
}

/** A task's controls. It lasts as long as its screen. */
interface TaskControls {
  element: HTMLElement;
  update?(data: ScreenData): void;
  /** A click in the first picture. */
  click?(target: Target): void;
  /** A digit key. */
  choose?(color: number): void;
  /** Page Down or Page Up in Present. False if the task has no step left that way. */
  nudge?(direction: 1 | -1): boolean;
  /** What Show me does in the browser, before the screen is asked for its solution. */
  solve?(): void;
  destroy?(): void;
}
