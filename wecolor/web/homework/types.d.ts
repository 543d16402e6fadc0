// What Python sends (teaching/homework/payload.py), and what the homework's parts hand each other.

interface SetData {
  title: string;
  edition: string;
  text: string;
  practice: boolean;
  askId: boolean;
  questions: number;
  outOf: number;
}

interface Picture {
  graph: InstanceData;
  layout: Layout;
}

/** A question as this student gets it. It holds no answer. */
interface Task extends Picture {
  kind: "trace" | "color" | "find" | "build" | "overflow" | "swap";
  title: string;
  points: number;
  prompt: string;
  rule: string;
  stamp: string;
  given: number[];
  /** Whether a coloring of the student's own helps to find the number. */
  scratch?: boolean;
  build?: { shape: "items" | "edges" | "weighted edges"; size: number; capacity: number };
}

interface Verdict {
  color: number;
  due: number;
  sentence: string;
}

interface Marked {
  points: number;
  right: boolean;
  comment: string;
  /** For a trace, each step's chosen color, the one that was due, and why. */
  steps: Verdict[];
  /** In a trace, a step that does not fit has the right color here. */
  colors: number[];
  lights: Lights;
}

/** The server's reply to the request whose id is `to`: a `problem`, or the other fields. */
interface Reply {
  to: string;
  problem?: string;
  student: string;
  /** The same for every way of writing the name. */
  who: string;
  tasks: Task[];
  /** In practice, these two are the reply to some answers. */
  marks?: (Marked | null)[];
  review?: ReviewData | null;
  /** What was in the hand-in that was sent. */
  opened?: { id: string; answers: unknown[] };
}

/** What a figure shows. */
interface Shown {
  /** A color for each edge, with 0 for none. It may stop short. */
  colors?: number[];
  /** The edge that waits for a color. */
  edge?: number;
  /** "asks" offers that edge a new color, and "placed" has the last colored edge in play instead. */
  phase?: "asks" | "arrives" | "placed";
  lights?: Lights;
  /** Another instance than the task's own. */
  graph?: InstanceData;
}

/** What a kind's form is given. An answer has the shape that Python's kind describes. */
interface Desk {
  task: Task;
  instance: import("../player/replay/instance.js").Instance;
  items: boolean;
  read(): any;
  /** Keep an answer, and draw again. */
  write(answer: unknown): void;
  draw(): void;
  /** In practice, the latest mark. It may be for an earlier answer. */
  marked(): Marked | null;
  /** Work that is kept, but not handed in. */
  rough: { read(): any; write(work: unknown): void };
}

/** The controls for one kind of question. */
interface AnswerForm {
  element: HTMLElement;
  /** It stands under the feedback, so that on a phone the feedback stays in view. */
  list?: HTMLElement;
  /** The parts of the stage that it shows, or none if a picture would give the answer away. */
  parts: Part[];
  /** Refresh the controls, and say what the figure shows and what the student is to do next. */
  draw(): Shown & { status?: string };
  /** In practice, whether the answer can be marked as it stands. Without it there is a button. */
  ready?(): boolean;
  /** Whether the mark that has just come changes the controls. */
  outdated?(): boolean;
  /** The step that the feedback is about, if it is not about the whole answer. */
  verdict?(): Verdict | undefined;
  /** How to read the controls. */
  hint?: string;
  click?(target: Target): void;
  /** A digit was pressed. */
  digit?(digit: number): void;
  undo?(): void;
}

interface MarksRow {
  file: string;
  student: string | null;
  id: string | null;
  points: number | null;
  questions: number[];
  problem: string | null;
}

interface ReviewData {
  task: Task;
  /** The student's answer, and a right one. */
  sides: (Marked & Picture)[];
}
