import { Client } from "../api/testing/client";
import { createUser } from "../auth/users";
import { transaction } from "../db/client";
import { createPartner } from "../partners/partners";
import { sha256 } from "../text";

/** A plan's token is also its partner ID and its plan ID. */
export const [plan, otherPlan, operator] = ["OURPLN", "OTHERS", "operator"].map((name) => new Client(name));

/** Makes those three, for a test that loads its own members in place of the demo's. */
export async function addPlans(program: string) {
  await transaction(async (tx) => {
    for (const id of [plan, otherPlan, operator].map(({ account }) => account.token)) {
      const partnerId = id === "operator" ? null : id;
      const identifiers = [{ kind: "plan-id", value: id }];
      if (partnerId)
        await createPartner(tx, { id, program, name: id, identifiers, approvedForProduction: true });
      const grants = [{ program, partnerId, role: partnerId ? "submitter" : "operator" }];
      await createUser(tx, {
        email: `${id}@${program}.example`,
        passwordHash: "",
        tokenSha256: sha256(id),
        grants,
      });
    }
  });
}
