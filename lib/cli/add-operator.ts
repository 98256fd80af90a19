import { parseArgs } from "node:util";
import { z } from "zod";
import { listOf } from "@/lib/core/values/words";
import { PORTAL_PROGRAM_IDS, programName } from "@/lib/programs";
import { addOperator } from "@/lib/server/auth/add-operator";
import { openPortal } from "@/lib/server/open-portal";
import { Refusal } from "@/lib/server/refusal";
import { UsageError } from "./usage-error";

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: { program: { type: "string" }, email: { type: "string" }, data: { type: "string" } },
  });
  const { program = "", email = "", data } = values;
  if (!PORTAL_PROGRAM_IDS.includes(program)) {
    throw new UsageError(`Give --program ${listOf(PORTAL_PROGRAM_IDS, "or")}.`);
  }
  if (!z.email().safeParse(email).success) throw new UsageError("Give the operator's address with --email.");

  const portal = await openPortal({ data });
  try {
    const { password, token } = await addOperator(program, email);
    process.stdout.write(
      `${email} is now an operator for ${programName(program)}.\n\n` +
        `  Password   ${password}\n  API token  ${token}\n\n` +
        "Portico stores only their hashes, and cannot show them again. Sign in soon: the password is for the first\n" +
        "sign-in, which replaces it and sets up an authenticator.\n",
    );
    return 0;
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(error.message) : error;
  } finally {
    await portal.close();
  }
}
