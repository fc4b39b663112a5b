// The data that render/publish/web writes into a page, and the player's own state.

/** Numbers in base 36, such as "3,7-c". */
type List = string;
/** An index into Book.parts. That of a text or a table holds a List. */
type Part = number;
type Box = [x: number, y: number, width: number, height: number];
type ThemeName = "light" | "dark";

interface Book {
  title: string;
  /** What ticks are stored under. */
  key?: string;
  parts: string[];
  themes: Record<ThemeName, { colours: Record<string, string>; palette: string[] }>;
  theme?: ThemeName;
  captions: boolean;
  fullPoints: number;
  stories: Story[];
  glossary: { term: string; meaning: string }[];
  introduction?: string;
  lessons?: Lesson[];
  stages?: Task[];
}

interface Lesson {
  title: string;
  section: string;
  /** Its own first, and then those whose ticks count for it. */
  keys: string[];
  /** The texts are HTML. Only the last part has no variants. */
  parts: { text: string; variants: { question: string; stage: number }[] }[];
  /** Whether a later lesson introduces something. */
  holdsBack: boolean;
  /** A table by glossary entry, with only what is due. */
  meanings: Part;
  story: number | null;
  places: Place[];
}

/** A frame of a story. `still` shows the picked vertices where the page cannot probe them. */
interface Place { story: number; at: number; picked?: string; still?: Frame }

interface Story {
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
interface Shape { nodes: string[]; edges: [name: string, from: number, to: number][] }

interface Drawing { graph?: List; board?: List; keys?: List; cards?: Box[]; panes?: Box[]; shape?: Shape }

interface Frame extends Drawing {
  step: number;
  tone: number;
  lines: List;
  heading: Part;
  text: Part;
  lemma?: string;
  meanwhile?: string;
  invitation?: string;
  offers?: (Place & { text: string })[];
  dial?: { current: number; stops: { label: string; summary: string; frame: Frame }[] };
  /** Tables by set of nodes. */
  probes?: { headings: Part; texts: Part };
  predict?: Task;
  /** From an edge to a variant. */
  clicks?: Record<string, number>;
  /** Tables by purchase, which has a digit for each edge. A look has the same number of copies of every edge. */
  design?: { radices: number[]; looks: List[]; headings: Part; texts: Part; weakest: Part; results: Part };
}

interface Memory { done: string[]; last?: string; theme?: ThemeName }
interface Visit { story: Story; at: number; picked: number; variant: Frame | null; purchase: number; stop: number | null }

/** One stage of a task. The tables and records are by answer. Predict's have nothing from `input` on. */
interface Task {
  prompt: Part;
  hints: Part[];
  spelled: Part;
  guessable: boolean;
  radices: number[];
  start: number;
  solution: number;
  kinds: Part;
  headings: Part;
  texts: Part;
  replies: Part;
  culprits: Part;
  input?: "vertices" | "edges" | "sliders" | "one" | "several" | "number";
  next?: Record<number, number>;
  outcomes?: Record<number, Drawing>;
  progress?: { texts: Part; culprits: Part };
  /** One for all answers, one for each answer, or for edges one for each number of copies. */
  looks?: Drawing[];
  edges?: string[];
  labels?: string[];
  stops?: string[][];
  shuffled?: boolean;
  notable?: string[];
}
/** Its words are HTML. */
interface Verdict { kind: number; heading: string; text: string; reply?: string; culprit?: number; goesOn?: boolean; outcome?: Drawing }
interface TaskPicture { task: Task; answer: number; verdict: Verdict | null }
interface Controls { parts: HTMLElement[]; reflect: (answer: number) => void }
type Outcome = "open" | "earned" | "unearned" | "skipped";
interface Game { stop: number | null; attempts: Attempt[]; remark?: Words | null }

type Colour = "muted" | "accent" | "probe" | "alert" | "good" | `tone${number}`;
type Choice = [label: string, act: () => void];
/** The heading and the text are HTML. */
interface Words { heading?: string; text?: string; invitation?: string; meanwhile?: string; lemma?: string; colour?: Colour; choices?: Choice[] }
type Figure = SVGElement & { act?: () => void };
