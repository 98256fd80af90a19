import { expect } from "vitest";
import type { File } from "./partners";

/** What came of an upload: its receipt's ID, the status that refused it, or no answer at all. */
export type Answer = { id: string } | number | "cut off";

async function answerTo(request: Promise<Response>): Promise<Answer> {
  const response = await request.catch(() => null);
  if (!response) return "cut off";
  const body = await response.text();
  return response.ok ? JSON.parse(body) : response.status;
}

/** One web server, as scripts and browsers reach it. */
export class Web {
  constructor(readonly origin: string) {}

  api({ token }: { token: string }, path: string, init: RequestInit = {}) {
    return fetch(`${this.origin}/api/v1${path}`, { ...init, headers: { Authorization: `Bearer ${token}` } });
  }

  async get(user: { token: string }, path: string) {
    const response = await this.api(user, path);
    expect(response.status, path).toBe(200);
    return response.json();
  }

  upload({ partner, name, bytes }: File, body: BodyInit | AsyncIterable<Uint8Array> = bytes) {
    const init = { method: "POST", body, duplex: "half" } as RequestInit;
    return answerTo(this.api(partner, `/submissions?name=${encodeURIComponent(name)}`, init));
  }

  tus({ partner }: File, method: string, path: string, headers = {}, body?: Buffer) {
    const own = { Cookie: partner.cookie, "Tus-Resumable": "1.0.0" };
    return fetch(this.origin + path, { method, headers: { ...own, ...headers }, body });
  }

  /** Begins a browser's upload, and gives its path. */
  async begin(file: File) {
    const metadata = Object.entries({ name: file.name, partner: file.partner.id, sha256: file.sha256 });
    const response = await this.tus(file, "POST", "/api/uploads", {
      "Upload-Length": String(file.bytes.length),
      "Upload-Metadata": metadata.map(([key, value]) => `${key} ${btoa(value)}`).join(),
    });
    expect(response.status).toBe(201);
    return response.headers.get("Location")!;
  }

  /** Sends on from wherever the server says that the upload has got to. */
  async send(file: File, path: string, end?: number) {
    const offset = (await this.tus(file, "HEAD", path)).headers.get("Upload-Offset")!;
    const headers = { "Upload-Offset": offset, "Content-Type": "application/offset+octet-stream" };
    return this.tus(file, "PATCH", path, headers, file.bytes.subarray(Number(offset), end));
  }

  finish(file: File, path: string) {
    const receipt = () => this.tus(file, "POST", `${path}/receipt`);
    return answerTo(this.send(file, path).then((sent) => (sent.ok ? receipt() : sent)));
  }
}
