// The clipboard, and the dialog from which the user copies a text.
import { element, showDialog } from "./dom.js";
import { isLocal, TooLongForLink } from "./links.js";

const captions = {
  snippet: [
    "Embed this lesson",
    "Paste this into a course page or an HTML slide deck. It opens at this step.",
  ],
  courseSnippet: [
    "Embed this course",
    "Paste this into a course page or an HTML slide deck. It plays the course from its first stop.",
  ],
  homeworkSnippet: [
    "Embed this course",
    "Paste this into a course page. A student’s work is kept if their browser lets embedded pages keep anything. Some browsers and sandboxed frames do not: a reload then loses the work, and the student is told so. The link is safer.",
  ],
  course: ["The link to this course", "It holds all of the course."],
  handIn: ["Your hand-in", "Send this link to your teacher."],
  link: ["The link to this lesson", "It opens this hypergraph as it is now."],
};

/** Some chat and mail programs cut a longer link. */
const mostSafeCharacters = 2000;

/** @param {string} link */
const lengthWarning = (link) =>
  link.length > mostSafeCharacters
    ? ` It has ${link.length.toLocaleString("en")} characters, and chat programs may cut so long a link. A file is safer there.`
    : "";

/**
 * Safari copies only within the click, so call this at once: the text may still be on its way.
 * @param {Promise<string>} text
 * @returns {Promise<boolean>} Whether the browser has allowed it.
 */
async function copy(text) {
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
  element("copying-use", HTMLElement).textContent =
    use + (/snippet/i.test(kind) ? "" : lengthWarning(text));
  element("local", HTMLElement).hidden = !isLocal() || kind === "handIn";
  field.value = text;
  field.hidden = false;
  button.textContent = "Copy";
  button.onclick = async () => {
    field.select();
    // A page that came over plain HTTP has only the older call.
    const isCopied = document.execCommand("copy") || (await copy(Promise.resolve(text)));
    button.textContent = isCopied ? "Copied" : "Press Ctrl+C";
  };
  showDialog(element("copying", HTMLDialogElement));
  button.focus();
}

/**
 * @param {() => void} saveFile
 * @returns {(error: unknown) => void} It offers the file in place of a link that is too long, and
 *   throws any other error again.
 */
export const offerFileFor = (saveFile) => (error) => {
  if (!(error instanceof TooLongForLink)) throw error;
  const dialog = element("copying", HTMLDialogElement);
  const button = element("copy", HTMLButtonElement);
  element("copying-title", HTMLElement).textContent = "This is too large for a link";
  element("copying-use", HTMLElement).textContent = error.message;
  element("local", HTMLElement).hidden = element("snippet", HTMLElement).hidden = true;
  button.textContent = "Save the file";
  button.onclick = () => {
    dialog.close();
    saveFile();
  };
  showDialog(dialog);
  button.focus();
};

/**
 * Copies a link. Where that fails, a dialog offers the link, or else the file.
 * @param {"link" | "course" | "handIn"} kind
 * @param {Promise<string>} link
 * @param {() => void} saveFile
 * @returns {Promise<string | null>} If it is copied, the sentences on where it may not work.
 */
export async function copyOrOffer(kind, link, saveFile) {
  const [isCopied, text] = await Promise.all([copy(link), link.catch(offerFileFor(saveFile))]);
  if (!text) return null;
  if (!isCopied) showToCopy(kind, text);
  const reach =
    kind !== "handIn" && isLocal()
      ? " Its address works on this computer only: for others, put the page on a web host, or send a file."
      : "";
  return isCopied ? reach + lengthWarning(text) : null;
}
