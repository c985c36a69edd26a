// The theme, the text size, reduced motion and fullscreen.

/** @import { Host, Look } from "./host.js" */
/** @import { Loop } from "./loop.js" */

const key = "joinlab.v1.look";

/** @returns {Partial<Look>} What the user has chosen in this browser. */
function stored() {
  try {
    const { dark, textSize } = JSON.parse(localStorage.getItem(key) ?? "{}");
    return {
      ...(typeof dark === "boolean" && { dark }),
      ...(Number.isInteger(textSize) && Math.abs(textSize) < 99 && { textSize }),
    };
  } catch {
    return {};
  }
}

/** @param {Partial<Look>} change */
function store(change) {
  try {
    localStorage.setItem(key, JSON.stringify({ ...stored(), ...change }));
  } catch {
    // Autosave tells of blocked storage, and the look lasts for this visit.
  }
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {boolean} embedded
 */
export function connectLook(host, loop, embedded) {
  const asked = new URLSearchParams(location.search).get("theme");
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  let seen = host.surface().look;
  const follow = () => {
    host.setLook({
      // The page round an embedded one is light unless its author says otherwise.
      ...(!embedded && { dark: darkness.matches, ...stored() }),
      ...(asked && { dark: asked === "dark" }),
      reducedMotion: calm.matches,
    });
    seen = host.surface().look;
    loop.request();
  };
  host.setLook({ embedded, byTouch: matchMedia("(pointer: coarse)").matches });
  document.documentElement.classList.toggle("embedded", embedded);
  follow();
  darkness.addEventListener("change", follow);
  calm.addEventListener("change", follow);
  window.addEventListener("storage", (event) => event.key === key && follow());

  loop.watch(({ look }) => {
    document.documentElement.classList.toggle("dark", look.dark);
    if (!embedded && look.dark !== seen.dark) store({ dark: look.dark });
    if (!embedded && look.textSize !== seen.textSize) store({ textSize: look.textSize });
    // Where the browser refuses, the lesson still fills the window.
    if (look.presents && !seen.presents)
      document.documentElement.requestFullscreen?.().catch(() => {});
    if (!look.presents && seen.presents && document.fullscreenElement)
      document.exitFullscreen().catch(() => {});
    seen = look;
  });
  document.addEventListener("fullscreenchange", () => {
    if (document.fullscreenElement) return;
    host.setLook({ presents: false });
    loop.refresh();
  });
}
