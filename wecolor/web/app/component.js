// The one Streamlit component. Python names a kind of view; `ui/components.py` is the other side.

import "./menu.js";
import { h } from "../shared/dom.js";
import { loadStyles } from "./loading.js";

/** @type {Record<string, () => Promise<{create: (root: HTMLElement, send: Send) => View}>>} */
const KINDS = {
  sync: () => import("./sync.js"),
  remember: () => import("./remember.js"),
  instances: () => import("../instances/list.js"),
  toolbar: () => import("./toolbar.js"),
  player: () => import("./replay.js"),
  draw: () => import("../draw/draw.js"),
  homework: () => import("../homework/student.js"),
  marks: () => import("../homework/marks.js"),
  learn: () => import("../learn/learn.js"),
  link: () => import("./link.js"),
  png: () => import("./png.js"),
};

// The glossary is no part of the first picture, and the page works without it.
setTimeout(() => import("../terms/terms.js").then(({ start }) => start()).catch(() => {}), 600);

/** @type {WeakMap<HTMLElement, {root: HTMLElement, view: Promise<View>, trigger: Function}>} */
const mounted = new WeakMap();

/**
 * Streamlit calls this again on the same element at each run, and the view must outlive that.
 * @param {{data: {kind: string, props: object}, parentElement: HTMLElement, setTriggerValue: Function}} component
 */
export async function render({ data, parentElement, setTriggerValue }) {
  let mount = mounted.get(parentElement);
  if (!mount) {
    const root = parentElement.appendChild(h("div", { class: "wc wc-frame" }));
    /** @type {Send} */
    const send = (message) => mounted.get(parentElement)?.trigger("message", message);
    const ready = Promise.all([KINDS[data.kind](), data.kind === "sync" || loadStyles()]);
    mount = {
      root,
      view: ready.then(([kind]) => kind.create(root, send)),
      trigger: setTriggerValue,
    };
    mounted.set(parentElement, mount);
  }
  mount.trigger = setTriggerValue;
  const { root } = mount;
  root.dataset.theme = isDark(parentElement) ? "dark" : "light";
  const view = await mount.view;
  if (root.isConnected) await view.update(data.props);
  return () => {
    // Streamlit also cleans up after a call that a newer one overtook, with the element in use.
    if (!parentElement.isConnected && mounted.delete(parentElement)) view.destroy?.();
  };
}

/** @param {HTMLElement} element */
function isDark(element) {
  const [red, green, blue] = getComputedStyle(element).color.match(/[\d.]+/g) ?? [];
  return Number(red) + Number(green) + Number(blue) > 384;
}
