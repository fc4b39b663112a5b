// The data that render/publish/web writes into a page.

/** Numbers in base 36, such as "3,7-c". */
export type List = string;
/** An index into Book.snippets. That of a text or a table holds a List. */
export type Snippet = number;
export type Box = [x: number, y: number, width: number, height: number];
export type ThemeName = "light" | "dark";

export interface Book {
  title: string;
  snippets: string[];
  themes: Record<ThemeName, { colours: Record<string, string>; palette: string[] }>;
  theme?: ThemeName;
  captions: boolean;
  rules: Rules;
  stories: Story[];
  glossary: { term: string; meaning: string }[];
  /** What releases 1.0 and 1.1 stored ticks under, and the theme still is. */
  key?: string;
  /** As CourseName in task_ids.h. */
  name?: { title: string; origin: string };
  /** Both are HTML. */
  heading?: string;
  introduction?: string;
  /** As data addresses. */
  pictures?: string[];
  /** How many characters a course platform keeps; 0 unless the page is homework. */
  mostSuspendData?: number;
  lessons?: Lesson[];
  stages?: Task[];
}

/** Each is explained where the program defines it. */
export interface Rules {
  phrases: Record<string, string>;
  numberPatterns: string[];
  fullPoints: number;
  doublePress: number;
  progressVersion: number;
  markLength: number;
  markWeights: number[];
  leastLikeness: number;
}

export interface Lesson {
  title: string;
  /** The title as HTML, and its line in the file. */
  heading: string;
  line: number;
  section: string;
  /** Its own first, and then those whose ticks count for it; and the marks of the same. */
  keys: string[];
  marks: string[];
  /** The texts are HTML. Only the last part has no variants. */
  parts: { text: string; id: string; variants: Variant[] }[];
  /** Whether a later lesson introduces something. */
  holdsBack: boolean;
  /** A table by glossary entry, with only what is due. */
  meanings: Snippet;
  story: number | null;
  places: Place[];
}

/** `repeats` lists the variants whose answer it has too. */
export type Variant = { question: string; stage: number; graph: number; repeats: number[] };
/** A frame of a story. `still` shows the picked vertices where the page cannot probe them. */
export type Place = { story: number; at: number; picked?: string; still?: Frame };

export interface Story {
  name: string;
  title: string;
  summary: string;
  remark?: string;
  total: number;
  code: [indent: number, text: string][];
  frames: Frame[];
  /** The frames that clicks and purchases lead to. */
  variants: Frame[];
}

/** Nodes and edges go by their data-is. A set of nodes is a number with a bit for each. */
export type Shape = { nodes: string[]; edges: [name: string, from: number, to: number][] };

export interface Drawing {
  graph?: List;
  board?: List;
  keys?: List;
  cards?: Box[];
  panes?: Box[];
  shape?: Shape;
  /** The same for a phone, with larger words. */
  compact?: Drawing;
}

/** Tables by purchase, which has a digit for each edge. A look has the same number of copies of every edge. */
export type Design = {
  radices: number[];
  looks: List[];
  headings: Snippet;
  texts: Snippet;
  weakest: Snippet;
  results: Snippet;
};
/** Tables by set of nodes. */
export type Probes = { headings: Snippet; texts: Snippet };

export interface Frame extends Drawing {
  step: number;
  tone: number;
  lines: List;
  heading: Snippet;
  text: Snippet;
  lemma?: string;
  meanwhile?: string;
  invitation?: string;
  offers?: (Place & { text: string })[];
  dial?: { current: number; stops: { label: string; summary: string; frame: Frame }[] };
  probes?: Probes;
  predict?: Task;
  /** By edge. */
  clicks?: Record<string, [variant: number, description: Snippet]>;
  design?: Design;
}

export type Input =
  | { kind: "vertices" }
  | { kind: "edges"; edges: string[] }
  | { kind: "sliders"; labels: string[]; stops: string[][] }
  | { kind: "options"; labels: string[]; several: boolean; shuffled: number }
  | { kind: "number"; notable: string[] };

/** One stage of a task. The tables and records are by the answer's number, as in AnswerSpace of task.h. */
export interface Task {
  prompt: Snippet;
  hints: Snippet[];
  spelled: Snippet;
  guessable: boolean;
  radices: number[];
  start: number;
  solution: number;
  kinds: Snippet;
  headings: Snippet;
  texts: Snippet;
  replies: Snippet;
  culprits: Snippet;
  input: Input;
  next?: Record<number, number>;
  outcomes?: Record<number, Drawing>;
  progress?: { texts: Snippet; culprits: Snippet };
  /** One for all answers, one for each answer, or for edges one for each number of copies. */
  looks?: Drawing[];
}
