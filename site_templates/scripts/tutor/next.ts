// The card with the "continue" button: on the start page, and after a self-test or a review.

import { course, say } from "../course.ts";
import { changeProgress, progress } from "../progress/stored.ts";
import { catalogue } from "../questions/library.ts";
import { advise } from "./advice.ts";
import { countdown } from "./exam_date.ts";
import { secureOf } from "./mastery_bar.ts";
import { counted, currentSchedule, named } from "./page.ts";
import { unfinishedWork } from "./unfinished.ts";

export function showNext(card: HTMLElement): void {
  const schedule = currentSchedule();
  const { word, values, address, reads } = unfinishedWork() ?? advise(schedule, catalogue().topics, progress());
  named(card, "advice").textContent = values?.count ? counted(word, Number(values.count)) : say(word, values);

  const button = named<HTMLAnchorElement>(card, "continue");
  button.href = new URL(address, course.root).href;
  button.onclick = () => reads && changeProgress(({ read }) => ({ read: [...new Set([...read, reads])] }));

  const untilExam = countdown(schedule);
  named(card, "standing").textContent = (untilExam && `${untilExam} · `) + secureOf(schedule.standings);
  named(card, "set-date").hidden = untilExam !== "";
}
