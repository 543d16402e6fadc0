// The contents: each course with its lessons and the learner's progress, and the two games.

import { button, h } from "../shared/dom.js";
import { hrefOf } from "./address.js";
import { progress } from "./progress.js";

/**
 * @param {Outline} course
 * @param {number} number
 */
export function screenHref({ name }, number) {
  return hrefOf({ course: name, screen: String(number) });
}

/**
 * @param {Outline} course
 * @param {boolean[]} done
 */
function lessonList(course, done) {
  const lessons = Map.groupBy(course.screens.keys(), (i) => course.screens[i].lesson);
  const rows = [...lessons].map(([title, places]) => {
    const finished = places.filter((i) => done[i]).length;
    const dots = places.map((i) =>
      h("a", {
        href: screenHref(course, i + 1),
        class: done[i] ? "wc-dot wc-done" : "wc-dot",
        title: `${i + 1}. ${course.screens[i].title}`,
        tabindex: -1,
        "aria-hidden": true,
      }),
    );
    const link = {
      href: screenHref(course, places[0] + 1),
      "aria-label": `${title}: ${finished} of ${places.length} done`,
    };
    return h("li", {}, h("a", link, title), h("span", {}, ...dots));
  });
  return h("ol", { class: "wc-lessons" }, ...rows);
}

/**
 * @param {Outline} course
 * @returns {HTMLElement}
 */
function courseCard(course) {
  const done = progress.done(course);
  const [finished, all] = [done.filter(Boolean).length, done.length];
  const next = progress.next(course);
  const verb =
    finished === all ? "Go through it again" : finished || next > 1 ? "Continue" : "Start";
  const go = { class: "wc-button wc-primary", href: screenHref(course, next) };
  const forget = () => {
    if (!confirm(`Forget your progress in ${course.title}?`)) return;
    progress.forget(course);
    card.replaceWith(courseCard(course));
  };
  const cover = `data:image/svg+xml,${encodeURIComponent(course.cover)}`;
  const card = h(
    "section",
    { class: "wc-panel wc-course", "aria-label": course.title },
    h(
      "header",
      {},
      h("div", {}, h("h2", {}, course.title), h("p", {}, course.summary)),
      course.cover && h("img", { src: cover, alt: "" }),
    ),
    h(
      "div",
      { class: "wc-row" },
      h("a", go, verb),
      h("span", { class: "wc-hint" }, finished ? `${finished} of ${all} done` : `${all} screens`),
      finished > 0 && button("Start over", forget, { class: "wc-quiet" }),
    ),
    lessonList(course, done),
    course.homework && h("a", { href: `homework?set=${course.homework}` }, "Homework"),
  );
  return card;
}

/** @param {Outline} game */
function gameCard({ name, title, summary, screens }) {
  const links = screens.map(({ title: label, subject }) =>
    h("a", { class: "wc-button", href: hrefOf({ game: name, subject: subject ?? "" }) }, label),
  );
  return h(
    "section",
    { class: "wc-panel wc-course", "aria-label": title },
    h("div", {}, h("h2", {}, title), h("p", {}, summary)),
    h("div", { class: "wc-row" }, ...links),
  );
}

/**
 * @param {Contents} contents
 * @param {string} problem Why the address could not be opened, or "".
 */
export function contentsPage({ courses, games, problems }, problem) {
  const alerts = [...new Set([problem, ...problems])].filter(Boolean);
  return h(
    "div",
    { class: "wc-contents" },
    ...alerts.map((text) => h("p", { class: "wc-remark wc-missed", role: "alert" }, text)),
    h(
      "div",
      {},
      h("h1", { tabindex: -1 }, "Learn"),
      h(
        "p",
        { class: "wc-hint" },
        "Each course takes about an hour, with something to try on every screen. " +
          "The first two start from nothing. This browser keeps your place.",
      ),
    ),
    h("div", { class: "wc-courses" }, ...courses.map(courseCard)),
    h("div", { class: "wc-courses" }, ...games.map(gameCard)),
  );
}
