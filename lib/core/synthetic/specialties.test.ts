import { expect, test } from "vitest";
import { suitableTopics } from "./claim";
import { DENTISTRY } from "./dentistry";
import { TOPICS } from "./diagnoses";
import { FACILITIES } from "./facilities";
import { SPECIALTIES } from "./specialties";

const AGES = Array.from({ length: 118 }, (_, i) => i + 3);

const OFFERS = [...SPECIALTIES, ...FACILITIES, DENTISTRY].map(({ title, services, reserved = [] }) => ({
  title,
  services: [...services, ...reserved],
}));

test.each(OFFERS)("$title has a diagnosis for a patient of any age and sex", ({ services }) => {
  for (const { topics } of services.filter((service) => service.topics.length > 0)) {
    const unserved = AGES.filter((age) =>
      ["F", "M"].some((sex) => suitableTopics(topics, age, sex).length === 0),
    );
    expect(unserved).toEqual([]);
  }
});

test("no two services in the world share a procedure or a revenue code", () => {
  const codes = OFFERS.flatMap(({ services }) => services).flatMap(({ procedures }) => [
    ...new Set(
      procedures.flatMap(({ code, revenueCode }) =>
        typeof code === "string" ? [code, revenueCode] : AGES.map(code),
      ),
    ),
  ]);
  expect(codes.filter((code, index) => code && codes.indexOf(code) < index)).toEqual([]);
});

test("topics are held to their ages and sex", () => {
  const names = ["pregnancy", "men", "development"] as const;
  expect(suitableTopics(names, 30, "F")).toEqual([TOPICS.pregnancy]);
  expect(suitableTopics(names, 30, "M")).toEqual([]);
  expect(suitableTopics(names, 6, "F")).toEqual([TOPICS.development]);
});

test("no diagnosis is listed twice, or is the start of another", () => {
  const codes = Object.values(TOPICS).flatMap((topic) => Object.keys(topic.codes));
  const overlapping = codes.filter((code, i) => codes.some((other, j) => i !== j && other.startsWith(code)));
  expect(overlapping).toEqual([]);
});
