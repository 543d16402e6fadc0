// What a learner could not see on a lesson's screen, going by the page alone.
async () => {
  const frame = () => new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) animation.finish();
  // A picture is drawn one frame after it gets its size, and its panels one frame after that.
  for (let i = 0; i < 5; i++) await frame();
  const found = [];
  const figures = [...document.querySelectorAll(".wc-pictures figure")];
  const boxOf = (element) => element.getBoundingClientRect();
  const inside = (a, b) =>
    a.left >= b.left - 2 && a.right <= b.right + 2 && a.top >= b.top - 2 && a.bottom <= b.bottom + 2;
  const seen = (element) => {
    const box = boxOf(element);
    return box.width + box.height > 0 && inside(box, boxOf(element.closest("figure")));
  };
  const drawn = () => figures.map((figure) => figure.innerHTML).join();
  const selectors = {
    edges: (edge) => `[data-edge="${edge}"], [data-bundle]`,
    vertices: (vertex) => `[data-vertex="${vertex}"]`,
    colors: (color) => `[data-color="${color}"], .wc-strip, .wc-edge[stroke][data-edge]`,
    parts: (part) => `[data-parts*='"${part}"']`,
  };
  const point = (words, on) => words.dispatchEvent(new PointerEvent(on ? "pointerenter" : "pointerleave"));
  const unlit = drawn();
  const litAlready = document.querySelector(".wc-remark:is(.wc-solved, .wc-missed) .wc-names, .wc-halo");
  for (const words of document.querySelectorAll(".wc-screen .wc-names")) {
    const { picture, ...named } = JSON.parse(words.dataset.names);
    point(words, true);
    if (!litAlready && drawn() === unlit) found.push(`“${words.textContent}” lights nothing`);
    for (const [kind, values] of Object.entries(named)) {
      const places = picture === undefined ? figures : [figures[picture]];
      for (const value of values) {
        const all = places.flatMap((figure) => [...figure.querySelectorAll(selectors[kind](value))]);
        if (!all.some(seen)) found.push(`“${words.textContent}”: ${kind} ${value} is not shown`);
      }
    }
    point(words, false);
  }

  for (const sheet of document.querySelectorAll(".wc-pictures .wc-sheet")) {
    if (!sheet.querySelector(".wc-over > g > *")) found.push("a picture is blank");
    const low = (bin) => boxOf(bin).height < 30;
    if ([...sheet.querySelectorAll(".wc-bin")].some(low)) found.push("its bins are squashed");
    const inks = [...sheet.querySelectorAll("text")].map((text) => {
      const { left, right, top, bottom, height } = boxOf(text);
      return { text: text.textContent, left, right, top: top + 0.2 * height, bottom: bottom - 0.2 * height };
    });
    inks.forEach((a, i) => {
      if (a.text && !inside(a, boxOf(sheet))) found.push(`“${a.text}” is cut off`);
      const meets = (b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom && b.top < a.bottom;
      for (const b of inks.slice(i + 1).filter(meets)) found.push(`“${a.text}” overlaps “${b.text}”`);
    });
  }
  for (const part of document.querySelectorAll(".wc-lesson-words, .wc-pictures figure > .wc-panel, .wc-sentence")) {
    const clipped = part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
    if (clipped) found.push(`${part.className} is clipped`);
  }
  const page = document.querySelector("[data-testid=stMain]");
  if (page.scrollWidth > page.clientWidth) found.push("the page scrolls sideways");
  return [...new Set(found)];
}
