import { beforeAll } from "vitest";
import type { ClaimChoice, SampleOptions } from "@/lib/core/demo";
import { clockIn } from "@/lib/core/values/day";
import { loadDemo, PORTAL_PROGRAM_IDS } from "@/lib/programs";
import { actorByToken } from "../../auth/actors";
import { seedDemo, type DemoAccount } from "../../demo/seed";
import { counter } from "../../testing/counter";
import { drainJobs } from "../../testing/jobs";
import { useTestPortal } from "../../testing/portal";

const modules = import.meta.glob("/app/api/v1/**/route.ts", { eager: true });

/** The route files by their path, with `{id}` for `[id]`. The one for unknown paths is under `*`. */
export const ROUTES = Object.fromEntries(
  Object.entries(modules).map(([file, handlers]) => {
    const path = file.slice("/app/api/v1".length, -"/route.ts".length);
    return [path.includes("...") ? "*" : path.replaceAll("[", "{").replaceAll("]", "}"), handlers];
  }),
);

/** Calls the handler that Next.js would. */
export function request(path: string, init: RequestInit = {}): Promise<Response> {
  const url = new URL(`http://127.0.0.1/api/v1${path}`);
  const call = (handlers, params) =>
    handlers[init.method ?? "GET"](new Request(url, { duplex: "half", ...init }), {
      params: Promise.resolve(params),
    });
  for (const [pattern, handlers] of Object.entries(ROUTES)) {
    if (pattern === "*") continue;
    const match = url.pathname.match(`^/api/v1${pattern.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
    if (!match) continue;
    const params = Object.entries(match.groups ?? {}).map(([name, value]) => [
      name,
      decodeURIComponent(value),
    ]);
    return call(handlers, Object.fromEntries(params));
  }
  return call(ROUTES["*"], {});
}

/** One user's way into the API. */
export class Client {
  account: Pick<DemoAccount, "token"> & Partial<DemoAccount>;

  constructor(token = "") {
    this.account = { token };
  }

  async actor() {
    return (await actorByToken(this.account.token))!;
  }

  fetch(path: string, init: RequestInit = {}) {
    return request(path, {
      ...init,
      headers: { Authorization: `Bearer ${this.account.token}`, ...init.headers },
    });
  }

  post(path: string, body?, headers?) {
    const isJson = body?.constructor === Object;
    return this.fetch(path, { method: "POST", body: isJson ? JSON.stringify(body) : body, headers });
  }

  async get(path: string) {
    return bodyOf(await this.fetch(path), 200);
  }

  /** Every item of a list. */
  async all(path: string) {
    const items = [];
    let cursor = "";
    do {
      const page = await this.get(`${path}${path.includes("?") ? "&" : "?"}cursor=${cursor}`);
      items.push(...page.items);
      cursor = page.next;
    } while (cursor);
    return items;
  }

  async upload(file: string | Uint8Array, query = "name=claims.837") {
    return bodyOf(await this.post(`/submissions?${query}`, file), 202);
  }

  /** Uploads a file, lets the jobs run, and returns the submission. */
  async send(file: string | Uint8Array, query?: string) {
    const { id } = await this.upload(file, query);
    await drainJobs();
    return this.get(`/submissions/${id}`);
  }

  encountersOf({ id }, status = "") {
    return this.all(`/encounters?submission=${id}&status=${status}`);
  }

  async responseText({ id }, kind: string) {
    const [response] = await this.all(`/responses?submission=${id}&kind=${kind}`);
    return (await this.fetch(`/responses/${response.id}`)).text();
  }

  /** Puts in the value that the encounter's first finding expects. */
  async cure(crn: string) {
    const { version, findings } = await this.get(`/encounters/${crn}`);
    const changes = { [findings[0].path]: findings[0].expected };
    return bodyOf(
      await this.post(`/encounters/${crn}/corrections`, { version, changes, comment: "As on file" }),
      200,
    );
  }
}

async function bodyOf(response: Response, status: number) {
  if (response.status !== status) throw new Error(`Answered ${response.status}: ${await response.text()}`);
  return response.json();
}

/** A test portal with the demo's data. Without `demo`, production files wait for a cycle as they really do. */
export function useDemoUsers(options?: { demo: boolean }) {
  useTestPortal(options);
  const users = {
    submitter: new Client(),
    certifier: new Client(),
    otherPlan: new Client(),
    operator: new Client(),
  };
  beforeAll(async () => {
    const accounts = await seedDemo(["arizona"]);
    const withRole = (wanted: string) => accounts.filter(({ role }) => role === wanted);
    [users.submitter.account, users.otherPlan.account] = withRole("submitter");
    [users.certifier.account] = withRole("certifier");
    [users.operator.account] = withRole("operator");
  });
  return users;
}

const DEMOS = new Map(
  await Promise.all(PORTAL_PROGRAM_IDS.map(async (id) => [id, await loadDemo(id)] as const)),
);
const nextSeed = counter();

type FileOptions = Partial<SampleOptions> & { program?: string; type?: string };

/** A file that duplicates no other that this has made. The default is an Arizona 837P of three claims. */
export function sample({ program = "arizona", type = "837p", ...options }: FileOptions = {}): string {
  const asOf = clockIn("America/Phoenix", new Date()).day;
  const defaults = { records: 3, pends: 0, rejects: 0, seed: nextSeed(), asOf, mode: "production" as const };
  return [...DEMOS.get(program)!.samples[type]({ ...defaults, ...options })].join("");
}

/** A file of just these claims. */
export function fileOf(claims: readonly ClaimChoice[], options: FileOptions = {}): string {
  return sample({ ...options, records: claims.length, choose: (index) => claims[index] });
}

/** Makes a sample's claims replace (7) or void (8) these CRNs, in turn. */
export function citing(file: string, frequency: "7" | "8", crns: string[]): string {
  const left = [...crns];
  let added = 0;
  return file
    .replace(/^(CLM\*[^~]*:B:)1([^]*?)(?=^(?:REF\*EA|NTE|CR1|HI)\*)/gm, (claim, before, after) => {
      if (left.length === 0) return claim;
      added++;
      return `${before}${frequency}${after}REF*F8*${left.shift()}~\n`;
    })
    .replace(/^SE\*(\d+)/m, (_, count) => `SE*${Number(count) + added}`);
}
