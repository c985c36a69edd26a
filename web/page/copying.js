// The clipboard, and the dialog from which the user copies a text.
import { element } from "./dom.js";
import { isLocal } from "./links.js";

const captions = {
  snippet: [
    "Embed this lesson",
    "Paste this into a course page or an HTML slide deck. It opens at this step.",
  ],
  course: ["The link to this course", "It holds all of the course."],
  handIn: ["Your hand-in", "Send this link to your teacher."],
  link: ["The link to this lesson", "It opens this hypergraph as it is now."],
};

/**
 * Safari copies only within the click, so call this at once: the text may still be on its way.
 * @param {Promise<string>} text
 * @returns {Promise<boolean>} Whether the browser has allowed it.
 */
export async function copy(text) {
  try {
    if (typeof ClipboardItem === "function") {
      const type = "text/plain";
      const blob = text.then((content) => new Blob([content], { type }));
      // The caller hears of a text that fails, even if the browser never asks for it.
      blob.catch(() => {});
      await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    } else {
      await navigator.clipboard.writeText(await text);
    }
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {keyof captions} kind
 * @param {string} text
 */
export function showToCopy(kind, text) {
  const [title, use] = captions[kind];
  const field = element("snippet", HTMLTextAreaElement);
  const button = element("copy", HTMLButtonElement);
  element("copying-title", HTMLElement).textContent = title;
  element("copying-use", HTMLElement).textContent = use;
  element("local", HTMLElement).hidden = !isLocal() || kind === "handIn";
  field.value = text;
  button.textContent = "Copy";
  button.onclick = async () => {
    field.select();
    // A page that came over plain HTTP has only the older call.
    const isCopied = document.execCommand("copy") || (await copy(Promise.resolve(text)));
    button.textContent = isCopied ? "Copied" : "Press Ctrl+C";
  };
  element("copying", HTMLDialogElement).showModal();
  button.focus();
}
