// Saves an SVG picture as PNG. The browser draws it, since it has the fonts for any name.

import { button, h } from "../shared/dom.js";

const SCALE = 2;

/**
 * @param {HTMLElement} root
 * @returns {View}
 */
export function create(root) {
  let picture = { svg: "", name: "" };
  async function save() {
    const image = h("img", { src: `data:image/svg+xml,${encodeURIComponent(picture.svg)}` });
    await image.decode();
    const canvas = h("canvas", { width: SCALE * image.width, height: SCALE * image.height });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    h("a", { href: canvas.toDataURL("image/png"), download: picture.name }).click();
  }
  root.append(button("PNG", save, { class: "wc-button wc-download" }));
  return {
    update(props) {
      picture = props;
    },
  };
}
