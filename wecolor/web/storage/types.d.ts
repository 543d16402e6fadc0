// What the browser stores. Every later release must read these shapes, or migrate them.

/** One state of an instance in its undo history. It is never changed in place. */
interface Version {
  document: Doc;
  /** The coloring made in Color it yourself. */
  moves?: Bookmark["moves"];
  /** Predict's answers, for each choice of algorithm and options. */
  answers?: Record<string, Bookmark["answers"]>;
}

interface UndoHistory {
  past: Version[];
  present: Version;
  /** The redos, the nearest last. */
  future: Version[];
}

/** One instance in the library. */
interface Entry extends UndoHistory {
  /** Random, but for an example or a link a hash of it, so that it is found again. */
  id: string;
  /** The keys of its records in the database. The last is the current one. */
  stamps: string[];
  /** Whether it is the user's own. If not it is a preview: an example or a link. */
  kept: boolean;
  /** Whether the user has moved a vertex or practiced on it. */
  touched: boolean;
  /** When it last changed, in ms since 1970. */
  changed: number;
  /** A hash of the file that it came from, until it is edited. */
  origin: string;
  /** Typed text that is not in the document yet, by the name of its box. */
  drafts: Record<string, string>;
  /**
   * Stored apart from the rest: `choice` (algorithm and options), `position` (step, mode and view),
   * `steps`, `editor`, `picture`, and `findings <fingerprint>`.
   */
  notes: Record<string, any>;
}

/** What a list needs of an entry. */
interface Summary extends Pick<Entry, "id" | "changed" | "origin" | "touched"> {
  stamp: string;
  name: string;
  vertices: number;
  edges: number;
  listed: boolean;
  /** Whether it has a draft. */
  unfinished: boolean;
  /** Whether it has a coloring made by hand. */
  colored: boolean;
}

/** Something done on the server, for the browser to do too. `ui/session.py` makes them. */
interface Change {
  kind: "look" | "keep" | "seek" | "edit";
  revision: string;
  /** The revision that it was made from. */
  previous: string;
  /** The first revision with the vertices and edges that it was made for. */
  base: string;
  /** JSON text: the document when it is opened, or the fields of it that an edit changes. */
  document: string;
  replay: string;
  bookmark: Bookmark;
  cues: object;
}
