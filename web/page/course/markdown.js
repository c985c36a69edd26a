// Markdown as tokens, elements and plain paragraphs. Text stays text: HTML is not recognised, an
// image is its description, and only a web address makes a link.
import { Lexer, Tokenizer } from "marked";
import { make } from "../dom.js";

/** @import { MarkedToken, Token } from "marked" */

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

/** The library recurses into what is nested. Past this depth, the rest is plain text. */
const mostDepth = 120;

class ShallowLexer extends Lexer {
  #depth = 0;
  /** How deep the blocks, or the marks within a line, have been nested. */
  deepest = 0;

  /** @type {Lexer["blockTokens"]} */
  blockTokens(
    /** @type {string} */ text,
    /** @type {any} */ tokens = [],
    /** @type {boolean} */ isClipped = false,
  ) {
    return this.#descend(text, tokens, () => super.blockTokens(text, tokens, isClipped));
  }

  /** @type {Lexer["inlineTokens"]} */
  inlineTokens(text, tokens = []) {
    return this.#descend(text, tokens, () => super.inlineTokens(text, tokens));
  }

  /**
   * @template {Token[]} Tokens
   * @param {string} text
   * @param {Tokens} tokens
   * @param {() => unknown} read Adds the text's tokens.
   */
  #descend(text, tokens, read) {
    this.deepest = Math.max(this.deepest, this.#depth);
    if (++this.#depth > mostDepth) tokens.push({ type: "text", raw: text, text });
    else read();
    --this.#depth;
    return tokens;
  }
}

const lexer = () => new ShallowLexer({ gfm: false, tokenizer: new TokenizerWithoutHtml() });

/** @param {string} text */
export const tokensOf = (text) => /** @type {MarkedToken[]} */ (lexer().lex(text));

/**
 * @param {string} text
 * @param {number} depth Less than the depth at which the lexer stops.
 */
export function nestsDeeperThan(text, depth) {
  const reader = lexer();
  reader.lex(text);
  return reader.deepest > depth;
}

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
