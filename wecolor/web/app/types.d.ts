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

/** A component on the page. `update` runs whenever Python or the theme has news. */
interface View {
  update(props: any): void | Promise<void>;
  destroy?(): void;
}

type Send = (message: object) => void;
