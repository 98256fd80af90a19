import { randomUUID } from "node:crypto";
import { MemoryLocker, Server } from "@tus/server";
import type { Actor } from "../auth/actor";
import { problem, problemResponse } from "../http/problem";
import { jsonResponse } from "../http/responses";
import { notFound, Refusal } from "../refusal";
import { uploadReceipt } from "./receipt";
import { UploadStore } from "./upload-store";
import { findUpload } from "./uploads";

const PATH = "/api/uploads";
const ROUTE = new RegExp(`^${PATH}(?:/([^/]+)(/receipt)?)?/?$`);

/** Lets a resumed upload take over from a request whose connection died unnoticed. */
const locker = new MemoryLocker();

/** Answers the tus protocol, and `POST /api/uploads/{id}/receipt`, for whoever is signed in. */
export async function handleUpload(actor: Actor | null, request: Request): Promise<Response> {
  try {
    if (isCrossSite(request)) throw new Refusal(403, "Files can be sent only from Portico's own pages.");
    if (!actor) throw new Refusal(401, "You are no longer signed in. Sign in, then send the file again.");

    const route = ROUTE.exec(new URL(request.url).pathname);
    const [, id, receipt] = route ?? [];
    const posting = request.method === "POST";
    if (id && receipt && posting) return jsonResponse(await uploadReceipt(actor, id));
    if (!route || receipt || posting === Boolean(id)) throw notFound("upload");
    // Before the tus server takes the upload's lock, which would interrupt its owner.
    if (id) await findUpload(actor, id);
    return await transfer(actor, request);
  } catch (error) {
    return problemResponse(error);
  }
}

async function transfer(actor: Actor, request: Request): Promise<Response> {
  const response = await new Server({
    path: PATH,
    datastore: new UploadStore(actor),
    locker,
    lockDrainTimeout: 250,
    namingFunction: () => randomUUID(),
    relativeLocation: true,
    allowedOrigins: () => false,
    onResponseError: (_request, error) => {
      // The protocol's own errors carry a status. Any other would be sent with its message, whatever that held.
      if (!("status_code" in error)) throw error;
      return undefined;
    },
  }).handleWeb(endingWhenCut(request));
  if (response.ok) return response;

  const refusal = problem(response.status, (await response.text()).trim());
  refusal.headers.set("Tus-Resumable", "1.0.0");
  return refusal;
}

/** Makes a dropped connection look like a short body, so that all that came is kept before the lock is let go. */
function endingWhenCut({ url, method, headers, body }: Request): Request {
  const reader = method === "PATCH" ? body?.getReader() : undefined;
  const bytes = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const chunk = await reader?.read().catch(() => undefined);
      if (chunk?.value) controller.enqueue(chunk.value);
      else controller.close();
    },
  });
  return new Request(url, { method, headers, body: reader && bytes, duplex: "half" } as RequestInit);
}

/** The session is a cookie, which a browser would also send for another site's page. */
export function isCrossSite({ headers }: Request): boolean {
  const site = headers.get("Sec-Fetch-Site");
  if (site) return site !== "same-origin";
  const origin = headers.get("Origin");
  return (
    origin !== null && URL.parse(origin)?.host !== (headers.get("X-Forwarded-Host") ?? headers.get("Host"))
  );
}
