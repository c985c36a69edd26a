// Links that hold a text. The fragment is its kind and version, a dot, and the text, deflated, in
// base64url. The kind of a saved file is `v`. A fragment never reaches a server.

const version = 1;
const mostMegabytes = 16;
/** Chromium opens no longer address. An embedded page or a stop's number adds a few characters. */
const mostCharacters = 2 ** 21 - 16;

export class TooLongForLink extends Error {}

/** Whether a link to this page would be of no use to others. */
export const isLocal = () => /^(file:|https?:..(localhost|127\.))/.test(location.href);

/**
 * @param {string} saved
 * @param {string} [query] In place of this page's own, less `embed`.
 */
export async function linkTo(
  saved,
  query = location.search.replace(/^\?(.*&)?embed\b.*/, ""),
  kind = "v",
) {
  const blob = new Blob([saved]);
  if (blob.size > mostMegabytes * 2 ** 20) {
    throw new TooLongForLink(
      `A link holds up to ${mostMegabytes} MB. Save this as a file instead.`,
    );
  }
  const packed = await new Response(
    blob.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  const payload = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = `${location.href.split(/[?#]/)[0]}${query}#${kind}${version}.${payload}`;
  if (link.length <= mostCharacters) return link;
  throw new TooLongForLink(
    `This link would have ${link.length.toLocaleString("en")} characters, and browsers open none over 2 MiB. Save this as a file instead.`,
  );
}

/**
 * @param {string} payload
 * @returns {Promise<Uint8Array | null>} Null if it unpacks to more than the limit.
 */
async function unpack(payload) {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (sign) => sign.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > mostMegabytes * 2 ** 20) return null;
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/**
 * @param {string} fragment With its `#`.
 * @returns {Promise<Uint8Array | null>} Null if it is no link of that kind.
 */
export async function readLink(fragment, kind = "v") {
  const [, given, payload] = fragment.match(new RegExp(`^#${kind}(\\d+)(?:[.](.*))?$`, "s")) ?? [];
  if (given === undefined) return null;
  if (Number(given) > version)
    throw new Error("A newer JoinLab made this link. Open it with that one.");
  const bytes = await unpack(payload ?? "").catch(() => {
    throw new Error("This link is cut off or damaged. Ask for it again, and copy all of it.");
  });
  if (bytes === null)
    throw new Error(`This link unpacks to more than ${mostMegabytes} MB, which is the limit.`);
  return bytes;
}
