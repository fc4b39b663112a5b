// The data that render/web writes into a page, and the player's own state.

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
  lessons?: { title: string; key: string; text: string; question: string; answers: Answer[]; story: number; places: Place[] }[];
}

interface Answer { text: string; right: boolean; heading: string; reply: string }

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

interface Frame {
  step: number;
  tone: number;
  lines: List;
  heading: Part;
  text: Part;
  lemma?: string;
  meanwhile?: string;
  invitation?: string;
  graph?: List;
  board?: List;
  keys?: List;
  cards?: Box[];
  panes?: Box[];
  offers?: (Place & { text: string })[];
  dial?: { current: number; stops: { label: string; summary: string; frame: Frame }[] };
  shape?: Shape;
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
/** Its words are HTML. The tables are by answer, and a kind is that of a Verdict. */
interface Task { prompt: string; hints: string[]; kinds: Part; headings: Part; texts: Part }
interface Game { stop: number | null; attempts: Attempt[]; remark?: Words | null }

type Colour = "muted" | "accent" | "probe" | "alert" | "good" | `tone${number}`;
type Choice = [label: string, act: () => void];
/** The heading and the text are HTML. */
interface Words { heading?: string; text?: string; invitation?: string; meanwhile?: string; lemma?: string; colour?: Colour; choices?: Choice[] }
type Figure = SVGElement & { act?: () => void };
