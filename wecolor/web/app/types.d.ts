// The app's own shapes, beside the player's.

/** Two ends, and the weight as text. */
type EdgeRow = [string, string, string];

/** wecolor's versioned JSON (formats/native.py). It is never changed in place. */
interface Doc {
  format: string;
  version: number;
  name: string;
  vertices: string[];
  edges: EdgeRow[];
  /** What a weight of 1 is in the user's units. It is absent when it is 1. */
  capacity?: string;
  positions?: (Point | null)[];
  colors?: (number | string | null)[];
}

/** One state of the undo history. */
interface Entry {
  revision: string;
  document: Doc;
  /** The algorithm and its options, as the server's JSON text. */
  replay: string;
  bookmark: Bookmark;
  /** Whether it came from opening something, which brings its own algorithm and step. */
  opened: boolean;
}

interface Saved {
  past: Entry[];
  present: Entry | null;
  future: Entry[];
  /** The last start of `wecolor app FILE` whose file was opened. */
  launch: string;
}

/** A component on the page. `update` runs whenever Python or the theme has news. */
interface View {
  update(props: any): void | Promise<void>;
  destroy?(): void;
}

type Send = (message: object) => void;
