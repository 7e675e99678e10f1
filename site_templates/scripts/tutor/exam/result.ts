// A mock exam after hand-in: its points by topic, and each question with its verdicts and solution.

import { pointsText, say, siteLink } from "../../course.ts";
import { all, element } from "../../dom.ts";
import { catalogue } from "../../questions/library.ts";
import { mount } from "../../questions/mount.ts";
import { lessonLink, named, scoreText, showView } from "../page.ts";
import { type Marked, marked, total } from "./hand_in.ts";
import type { Loaded } from "./plan.ts";
import { deadline, type Exam } from "./stored.ts";

const outOf = (earned: number, points: number) => `${pointsText(earned)} / ${pointsText(points)}`;

/** Returns the heading. */
export function showResult(exam: Exam, loaded: Map<string, Loaded>): HTMLElement {
  const view = showView("result"), tasks = marked(exam, loaded), { earned, points } = total(tasks);
  named(view, "score").textContent = scoreText(earned, points);
  const taken = Math.max(1, Math.ceil((exam.handedIn - exam.started) / 60_000));
  named(view, "time").textContent = exam.handedIn >= deadline(exam)
    ? say("tutor.time_was_up")
    : say("tutor.time_taken", { taken, minutes: exam.minutes });
  named(view, "topics").replaceChildren(
    ...catalogue().topics.flatMap(({ id, title }) => {
      const own = tasks.filter(({ listing }) => listing.topic === id);
      return own.length ? [topicRow(siteLink(title, `self-test.html?topic=${id}`), total(own))] : [];
    }),
  );
  named(view, "solutions").replaceChildren(...tasks.map(solution));
  return named(view, "score");
}

function topicRow(title: Node, { earned, points }: { earned: number; points: number }): HTMLElement {
  const share = element("span", "ds-is-secure"), bar = element("span", "ds-bar", share);
  share.style.width = `${100 * earned / points}%`;
  return element("li", "ds-measured", title, element("span", "", outOf(earned, points)), bar);
}

function solution(task: Marked, place: number): HTMLElement {
  const { earned, points } = task.outcome;
  const score = element("strong", "ds-verdict", outOf(earned, points));
  const summary = element("summary", "", element("span", "", `${place + 1}. ${task.listing.title}`), score);
  summary.dataset.result = earned >= points ? "right" : earned > 0 ? "missed" : "wrong";
  const details = element("details", "ds-fold", summary);
  details.addEventListener("toggle", () => unfold(details, task), { once: true });
  return details;
}

function unfold(details: HTMLElement, { entry, task, outcome, listing }: Marked): void {
  const question = mount(details, entry)!;
  question.restore(task);
  question.show(outcome);
  // Marked options already carry their keys and reasons.
  if (question.fields.every(({ showsKey, root }) => showsKey && root.dataset.result)) question.help.explain();
  else question.help.solution();
  for (const control of all(question.root, ".ds-actions, [data-move]")) control.remove();
  for (const field of all<HTMLInputElement>(question.root, "input, select")) field.disabled = true;
  details.append(element("p", "ds-ways", ...lessonLink(listing)));
}
