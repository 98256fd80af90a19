import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { isValidElement } from "react";
import { Problem } from "@/components/shell/problem";
import { packageRoot } from "@/lib/server/package-root";

export interface Answer {
  status: number;
  /** All that the caller is given. */
  text: string;
  headers?: Headers;
}

export interface EntryPoint {
  /** Such as `GET /api/v1/cycles/[id]`, `page /files` or `action /pends/actions assign`. */
  key: string;
  kind: "api" | "route" | "page" | "action";
  call(args: unknown[], headers: Record<string, string>): Promise<Answer>;
}

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

const FILES = ["app", "components", "lib"].flatMap((folder) =>
  readdirSync(join(packageRoot(), folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((file) => /\.[jt]sx?$/.test(file) && !/\.test\.|\/generated\/|^app\/access\//.test(file)),
);

const load = (file: string) => import(/* @vite-ignore */ join(packageRoot(), file));
const pathOf = (file: string) => file.replace(/^app|\/\([^/]+\)|(\/page|\/route)?\.[jt]sx?$/g, "") || "/";

function asText(value: unknown): string {
  const seen = new Set();
  const plain = (_, each) => {
    if (typeof each === "bigint") return String(each);
    if (typeof each !== "object" || each === null) return each;
    if (seen.has(each)) return undefined;
    seen.add(each);
    return each instanceof Map || each instanceof Set ? [...each] : each;
  };
  return JSON.stringify(value, plain) ?? "";
}

/** `target` fills the path's parameters, with a slash between two, and may end in a query. */
function addressOf(path: string, target = "") {
  const [given, query = ""] = target.split("?");
  const parameters = [...path.matchAll(/\[+(?:\.\.\.)?(\w+)\]+/g)];
  const values = parameters.length > 1 ? given.split("/") : [given];
  const filled = parameters.reduce((text, [parameter], at) => text.replace(parameter, values[at]), path);
  const params = Object.fromEntries(parameters.map(([, name], at) => [name, values[at]]));
  return {
    url: new URL(`http://127.0.0.1${filled}${query && `?${query}`}`),
    params: Promise.resolve(params),
  };
}

async function routesIn(file: string): Promise<EntryPoint[]> {
  const [handlers, path] = [await load(file), pathOf(file)];
  // The API fills the methods that a path lacks with one handler that only says so.
  return METHODS.filter((method) => handlers[method] && handlers[method].name !== "refuse").map((method) => ({
    key: `${method} ${path}`,
    kind: path.startsWith("/api/v1/") ? "api" : "route",
    async call([target, given, own = {}], headers) {
      const { url, params } = addressOf(path, target);
      const body = typeof given === "object" ? JSON.stringify(given) : given;
      const request = new Request(url, { method, body, headers: { ...own, ...headers } });
      const response = await handlers[method](request, { params });
      const text = `${response.headers.get("Content-Disposition") ?? ""}${await response.text()}`;
      return { status: response.status, text, headers: response.headers };
    },
  }));
}

/** Runs every component that can fetch. The props of the others stand for all that they could show. */
async function resolved(node) {
  if (Array.isArray(node)) return Promise.all(node.map(resolved));
  if (!isValidElement(node)) return node;
  if (node.type.constructor?.name === "AsyncFunction") return resolved(await node.type(node.props));
  const props = Object.entries(node.props).map(async ([name, value]) => [name, await resolved(value)]);
  return Object.fromEntries(await Promise.all(props));
}

/** Next.js redirects, and says that a page is not found, by throwing. */
async function thrownOr(work: () => Promise<Answer>): Promise<Answer> {
  try {
    return await work();
  } catch (error) {
    const { digest = "" } = error;
    if (digest.startsWith("NEXT_REDIRECT"))
      return { status: digest.includes(";/sign-in") ? 401 : 303, text: digest };
    if (digest.endsWith(";404")) return { status: 404, text: "" };
    throw error;
  }
}

async function pageIn(file: string): Promise<EntryPoint> {
  const { default: page, generateMetadata } = await load(file);
  const above = FILES.filter(
    (each) => /^app\/.+\/layout\./.test(each) && file.startsWith(each.split("layout.")[0]),
  );
  const frames = [generateMetadata, ...(await Promise.all(above.map(load))).map((each) => each.default)];
  const drawn = (part, props) =>
    thrownOr(async () => {
      const tree = await part(props);
      const status = tree?.type !== Problem ? 200 : /role/.test(tree.props.title) ? 403 : 400;
      return { status, text: asText(await resolved(tree)) };
    });
  return {
    key: `page ${pathOf(file)}`,
    kind: "page",
    async call([target]) {
      const { url, params } = addressOf(pathOf(file), target);
      const props = { params, searchParams: Promise.resolve(Object.fromEntries(url.searchParams)) };
      // A title and the layouts reach the browser even where the page refuses.
      const parts = await Promise.all([page, ...frames.filter(Boolean)].map((part) => drawn(part, props)));
      return { status: parts[0].status, text: parts.map(({ text }) => text).join() };
    },
  };
}

/** An action takes a form where its declaration has a URLSearchParams. */
function asSent(argument: unknown): unknown {
  if (!(argument instanceof URLSearchParams)) return argument;
  const form = new FormData();
  for (const [name, value] of argument) form.append(name, value);
  return form;
}

async function actionsIn(file: string): Promise<EntryPoint[]> {
  const source = readFileSync(join(packageRoot(), file), "utf8");
  const directives = source.match(/^\s*["']use server["']/gm) ?? [];
  if (directives.length === 0) return [];
  if (directives.length > 1 || !/^["']use server/.test(source))
    throw new Error(
      `${file} has an inline server action, which cannot be tried. Move it to an actions file.`,
    );
  return Object.entries(await load(file)).map(([name, action]) => ({
    key: `action ${pathOf(file)} ${name}`,
    kind: "action",
    call: (args) =>
      thrownOr(async () => {
        const result = await action(...args.map(asSent));
        return { status: result?.refused?.status ?? 200, text: asText(result) };
      }),
  }));
}

/** Every way into the web server, found from the file tree as Next.js finds them. */
export async function findEntryPoints(): Promise<EntryPoint[]> {
  const named = (name: string) => FILES.filter((file) => new RegExp(`^app/(.+/)?${name}\\.\\w+$`).test(file));
  const found = [...named("route").map(routesIn), ...named("page").map(pageIn), ...FILES.map(actionsIn)];
  return (await Promise.all(found)).flat();
}
