import { z } from "zod";
import type { Operation } from "./operation";
import { OPERATIONS } from "./operations";
import { problem } from "./schemas";

type Json = Record<string, unknown>;

const BYTES = { "application/octet-stream": {} };

/** Gathers the named schemas that the operations use. */
class Components {
  readonly schemas: Json = {};

  /** Always by what may be put in: an answer then allows the fields that later releases add. */
  describe(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
    // Wrapped, so that a named schema comes out as a reference even at the top.
    const text = JSON.stringify(z.toJSONSchema(z.object({ schema }), { io: "input" }));
    const { $defs, properties } = JSON.parse(text.replaceAll("#/$defs/", "#/components/schemas/"));
    Object.assign(this.schemas, $defs);
    return properties.schema;
  }

  content(schema: z.ZodType | "bytes", type: string = "application/json"): Json {
    return schema === "bytes" ? BYTES : { [type]: { schema: this.describe(schema) } };
  }
}

function parametersOf({ path, query }: Operation, components: Components): Json[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const { properties = {}, required = [] } = query ? components.describe(query) : {};
  const inQuery = Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = property as Json;
    return { name, in: "query", required: required.includes(name), description, schema };
  });
  return [...inPath, ...inQuery];
}

function describeOperation(operationId: string, operation: Operation, components: Components): Json {
  const { summary, open, body, status = 200, result, refusals } = operation;
  const content = components.content(problem, "application/problem+json");
  const problems = {
    ...refusals,
    default: "A problem. What is another partner's is 404, like what does not exist.",
  };
  return {
    operationId,
    summary,
    security: open && [],
    parameters: parametersOf(operation, components),
    requestBody: body && { required: true, content: components.content(body) },
    responses: {
      [status]: { description: status === 202 ? "Accepted" : "OK", content: components.content(result) },
      ...Object.fromEntries(
        Object.entries(problems).map(([code, description]) => [code, { description, content }]),
      ),
    },
  };
}

export function openApiDocument(): Json {
  const components = new Components();
  const paths: Record<string, Json> = {};
  for (const [id, operation] of Object.entries<Operation>(OPERATIONS)) {
    const { path, method } = operation;
    paths[path] = { ...paths[path], [method.toLowerCase()]: describeOperation(id, operation, components) };
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Portico",
      version: "1",
      description:
        "Send files, follow them, fetch responses and correct pends. Fields and values may be added.",
    },
    servers: [{ url: "/api/v1" }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: components.schemas,
    },
  };
}
