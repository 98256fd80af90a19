import { type Transmitted, type Values, writeBatch } from "../writer";

export const AS_OF = "2026-06-15";
export const SENDER = "7410025";

/** The plan's own entry among a claim's payers. */
export function planPayer(changes: Values = {}): Values {
  return {
    coverageType: "01",
    payerQualifier: "99",
    payerId: SENDER,
    paidOn: "2026-05-20",
    payments: [{ paidQualifier: "08", amountPaid: 4100 }],
    ...changes,
  };
}

/** A change to `undefined` leaves the field out. */
export function claim(changes: Values = {}): Values {
  return {
    prescriptionQualifier: "1",
    prescriptionNumber: 4410021,
    productQualifier: "03",
    productId: "99871010130",
    quantity: 30,
    fillNumber: 0,
    daysSupply: 30,
    compoundCode: "1",
    dispenseAsWritten: 0,
    writtenOn: "2026-05-11",
    alternateId: "RX1001",
    prescriberQualifier: "01",
    prescriberId: "2000000010",
    payers: [planPayer()],
    ingredientCost: 4250,
    dispensingFee: 175,
    usualCharge: 5000,
    grossDue: 4425,
    ...changes,
  };
}

export function billing(changes: Partial<Transmitted> = {}): Transmitted {
  return {
    bin: "999001",
    version: "51",
    transactionCode: "B1",
    pharmacyQualifier: "01",
    pharmacyId: "2000000002",
    serviceDate: "2026-05-12",
    cardholderId: "A10000001",
    birthDate: "1984-03-09",
    sex: "2",
    firstName: "ALMA",
    lastName: "TANSYWICK",
    claims: [claim()],
    ...changes,
  };
}

/** `values` are the header's and the trailer's. */
export function batch(requests: Transmitted[] = [billing()], values: Values = {}, lineEnd = ""): string {
  const header = {
    senderId: SENDER,
    batchNumber: 41,
    createdOn: "2026-06-14",
    createdAt: "0930",
    fileType: "P",
    batchVersion: "11",
    receiverId: "STATEMEDICAID",
  };
  return [...writeBatch({ ...header, ...values }, requests, lineEnd)].join("");
}
