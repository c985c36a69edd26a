// Markdown as tokens, elements and plain paragraphs. Text stays text: HTML is not recognised, an
// image is its description, and only a web address makes a link.
import { Lexer, Tokenizer } from "marked";
import { make } from "../dom.js";

/** @import { MarkedToken } from "marked" */

class TokenizerWithoutHtml extends Tokenizer {
  html() {
    return undefined;
  }
  tag() {
    return undefined;
  }
  def() {
    return undefined;
  }
}

/** @param {string} text */
export const tokensOf = (text) =>
  /** @type {MarkedToken[]} */ (
    new Lexer({ gfm: false, tokenizer: new TokenizerWithoutHtml() }).lex(text)
  );

/** @type {Record<string, keyof HTMLElementTagNameMap>} */
const tags = {
  paragraph: "p",
  heading: "h3",
  blockquote: "blockquote",
  list_item: "li",
  strong: "strong",
  em: "em",
  codespan: "code",
  code: "pre",
};

/**
 * @param {MarkedToken} token
 * @returns {Node | string}
 */
function nodeOf(token) {
  if (token.type === "br") return make("br");
  if (token.type === "list")
    return make(token.ordered ? "ol" : "ul", {}, ...token.items.map(nodeOf));
  const inside =
    "tokens" in token && token.tokens
      ? /** @type {MarkedToken[]} */ (token.tokens).map(nodeOf)
      : ["text" in token ? token.text : ""];
  if (token.type === "link" && /^https?:\/\//i.test(token.href))
    return make("a", { href: token.href, target: "_blank", rel: "noopener noreferrer" }, ...inside);
  return token.type === "space" ? "" : make(tags[token.type] ?? "span", {}, ...inside);
}

/** @param {string} text */
export const rendered = (text) =>
  make("div", { className: "prose" }, ...tokensOf(text).map(nodeOf));

/** @param {string} text */
export const paragraphsOf = (text) =>
  [...rendered(text).querySelectorAll(":scope > :not(ul, ol), :scope > * > li")]
    .map(
      (block) => (block.matches("li") ? "• " : "") + block.textContent?.replace(/\s+/g, " ").trim(),
    )
    .filter(Boolean);
