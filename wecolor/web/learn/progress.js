// Which screens a learner has done, and where they stopped. It is kept in their browser.

import { readRecord, writeRecord } from "../storage/records.js";

/**
 * Read afresh each time, since another tab may have gone further.
 * @param {Outline} course
 * @returns {{done: string[], last: string}}
 */
function read({ name }) {
  const record = readRecord(`learn ${name}`);
  return { done: Array.isArray(record?.done) ? record.done : [], last: String(record?.last ?? "") };
}

export const progress = {
  /**
   * Whether each of the course's screens is done.
   * @param {Outline} course
   */
  done(course) {
    const { done } = read(course);
    return course.screens.map(({ key }) => done.includes(key));
  },

  /**
   * The number of the screen to go on with: the first not done, from the last one seen.
   * @param {Outline} course
   */
  next(course) {
    const [done, { last }] = [this.done(course), read(course)];
    const seen = course.screens.findIndex(({ key }) => key === last);
    const ahead = done.indexOf(false, Math.max(seen, 0));
    return 1 + (ahead < 0 ? Math.max(done.indexOf(false), 0) : ahead);
  },

  /**
   * @param {Outline} course
   * @param {number} number
   * @param {boolean} solved
   */
  visit(course, number, solved) {
    const [{ done }, last] = [read(course), course.screens[number - 1]?.key];
    writeRecord(`learn ${course.name}`, {
      done: solved ? [...new Set([...done, last])] : done,
      last,
    });
  },

  /** @param {Outline} course */
  forget({ name }) {
    writeRecord(`learn ${name}`, undefined);
  },
};
