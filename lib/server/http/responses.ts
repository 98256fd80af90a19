/** A file on its way to a user. */
export interface Download {
  name: string;
  bytes: AsyncIterable<Uint8Array>;
  contentType?: string;
}

/** Nearly every answer holds member data, and none may be kept by a cache or taken for a page. */
export const PRIVATE_HEADERS = { "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff" };

export function jsonResponse(body: unknown, status: number = 200): Response {
  return Response.json(body, { status, headers: PRIVATE_HEADERS });
}

/** The longest name that common file systems take. */
const NAME_BYTES = 255;

/** A response's name is its file's and more, and one that is too long cannot be saved. The extension is kept. */
function savable(name: string): string {
  const extension = /\.\w{1,16}$/.exec(name)?.[0] ?? "";
  const stem = name.slice(0, name.length - extension.length);
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(NAME_BYTES - extension.length));
  return stem.slice(0, read) + extension;
}

/** RFC 6266: a plain ASCII name for old clients, and the true one percent-encoded. */
function contentDisposition(name: string): string {
  const plain = name.replace(/[^\w .,()+=@-]/g, "_");
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

export function downloadResponseOf(
  { name, bytes, contentType: own }: Download,
  contentType: string = own ?? "application/octet-stream",
): Response {
  const chunks = bytes[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel() {
        await chunks.return?.();
      },
    },
    // Nothing is opened until it is asked for, so an answer to HEAD leaves no file open.
    { highWaterMark: 0 },
  );
  return new Response(body, {
    headers: {
      ...PRIVATE_HEADERS,
      "Content-Type": contentType,
      "Content-Disposition": contentDisposition(savable(name)),
    },
  });
}
