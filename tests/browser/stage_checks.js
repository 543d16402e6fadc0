// What a person could not read on the stage, going by the page alone and not by the player's state.

/**
 * @param {string[]} names The vertices that the sentence names.
 * @returns {string[]} The faults.
 */
function faults(names) {
  const stage = document.querySelector(".wc-stage");
  const found = [];
  const boxOf = (element) => element.getBoundingClientRect();
  const inside = (a, b) =>
    a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const seen = (element) => {
    const [box, sheet] = [boxOf(element), element.closest(".wc-sheet")];
    const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    return box.width > 0 && inside(box, screen) && inside(box, boxOf(sheet)) && sheet.contains(top);
  };
  const all = (selector) => [...stage.querySelectorAll(`.wc-sheet ${selector}`)];

  const sentence = stage.querySelector(".wc-sentence");
  for (const part of [sentence, ...document.querySelectorAll(".wc-bar, .wc-facts, .wc-foot")]) {
    const clipped = part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
    if (clipped || !inside(boxOf(part), screen)) found.push(`${part.className} is clipped`);
  }

  const texts = all("text");
  for (const name of names) {
    const reads = ({ textContent: text }) =>
      text === name || (text.length > 4 && text.endsWith("…") && name.startsWith(text.slice(0, -1)));
    if (!texts.some((text) => reads(text) && seen(text))) found.push(`vertex ${name} is not shown`);
  }
  const colors = /\b(?:colors?|bins?) (\d+)\b(?! edges?)(?: (to|and) (\d+)\b(?! [+>≤]))?/gi;
  for (const [, first, joint, last = first] of sentence.textContent.matchAll(colors)) {
    for (const color of [first, last]) {
      const inStrip = joint && all(".wc-strip").some((s) => seen(s) && +s.dataset.last >= +color);
      const drawn = all(`[data-color="${color}"]`).some(seen) || all(`[data-number="${color}"]`).some(seen);
      if (!drawn && !inStrip) found.push(`color ${color} is not shown`);
    }
  }
  const taken = /(?:takes|opens|into) (?:color|bin) (\d+)/.exec(sentence.textContent)?.[1];
  if (taken && !all(`[data-number="${taken}"]`).some(seen)) found.push(`${taken} has no number`);

  // A text's box includes the space between lines, which is no ink.
  const inks = texts.map((text) => {
    const { left, right, top, bottom } = boxOf(text);
    const [dx, dy] = text.hasAttribute("transform") ? [0.16 * (right - left), 0] : [0, 0.16 * (bottom - top)];
    return { text, left: left + dx, right: right - dx, top: top + dy, bottom: bottom - dy };
  });
  inks.sort((a, b) => a.left - b.left);
  inks.forEach((a, i) => {
    if (!inside(a, boxOf(a.text.closest(".wc-sheet")))) found.push(`“${a.text.textContent}” is cut off`);
    for (let k = i + 1; k < inks.length && inks[k].left < a.right - 0.5; k++) {
      const b = inks[k];
      if (a.top < b.bottom && b.top < a.bottom) {
        found.push(`“${a.text.textContent}” overlaps “${b.text.textContent}”`);
      }
    }
  });
  return found;
}
window.faults = faults;
