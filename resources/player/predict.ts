// Predict.

import { phrase, prose, rules } from "./book";
import type { Choice } from "./dom";
import { goTo } from "./place";
import { answerAt } from "./rules/answers";
import { Attempt } from "./rules/attempt";
import { type Colour, type Game, here, isPredicting, lastReachable, state, type Words } from "./state";

export function nextStop(from: number) {
  const stop = here().story.frames.findIndex((frame, at) => at >= from && frame.predict);
  return stop < 0 ? undefined : stop;
}

function stopAt(game: Game, stop?: number) {
  game.stop = stop;
  const task = here().story.frames[stop ?? -1]?.predict;
  if (task) game.attempts.push(new Attempt(task));
}

const attemptIn = (game: Game) => game.attempts[game.attempts.length - 1];

export function togglePredict() {
  const stop = nextStop(here().at) ?? nextStop(0);
  state.game = state.game || stop === undefined ? undefined : { attempts: [] };
  if (state.game) stopAt(state.game, stop);
  goTo(state.game?.stop ?? here().at);
}

export function checkPrediction(game: Game) {
  const attempt = attemptIn(game);
  const { kind, heading, text } = attempt.check(answerAt(attempt.task, here().picked));
  const colours: Colour[] = ["probe", "alert", "good"];
  game.remark = { heading, text: text || prose(attempt.task.prompt), colour: colours[kind] };
  if (attempt.solved) stopAt(game, nextStop(here().at + 1));
  state.show();
}

export function hintAtMove(game: Game) {
  game.remark = attemptIn(game).nextHint();
  state.show();
}

function scoreOf({ attempts }: Game): Words {
  const points = attempts.filter(({ solved }) => solved).map(({ pointsLeft }) => pointsLeft);
  const unaided = points.filter((earned) => earned === rules.fullPoints).length;
  const [named, moves, total] = [points.length, attempts.length, points.reduce((a, b) => a + b, 0)];
  const again = () => {
    state.game = undefined;
    togglePredict();
  };
  return {
    heading: moves === 1 ? phrase("namedOfOne", named) : phrase("namedOfSeveral", named, moves),
    text: phrase("score", unaided, named - unaided, moves - named, total, moves * rules.fullPoints),
    colour: "good",
    choices: [
      ["Predict again", again],
      ["Leave Predict", togglePredict],
    ],
  };
}

export function gameWords(game: Game): Words | undefined {
  if (isPredicting()) {
    const showMove = () => {
      stopAt(game, nextStop(here().at + 1));
      goTo(here().at + 1);
    };
    const choices: Choice[] = [
      ["Check my answer", () => checkPrediction(game)],
      [phrase("hint"), () => hintAtMove(game)],
      ["Show me", showMove],
    ];
    return {
      heading: phrase("yourMove"),
      text: prose(attemptIn(game).task.prompt),
      colour: "probe",
      ...game.remark,
      choices,
    };
  }
  if (game.remark) return { ...game.remark, choices: [[phrase("goOn"), () => goTo(here().at + 1)]] };
  return game.stop === undefined && here().at === lastReachable() ? scoreOf(game) : undefined;
}
