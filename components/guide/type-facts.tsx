import type { ReactNode } from "react";
import { guideHref } from "@/lib/core/guide/addresses";
import type { CompanionGuide, TypeChapter } from "@/lib/core/guide/guide";
import type { GuideSample, SampleKind } from "@/lib/core/guide/samples";
import { requirementsOf } from "@/lib/core/onboarding/steps";
import { Aside } from "../ui/aside";
import { Fact, Facts } from "../ui/facts";
import { Link } from "../ui/link";
import { Folded } from "./folded";
import { EditsOfType, FirstResponses } from "./type-rows";

const SAMPLE_NAMES: Record<SampleKind, string> = { clean: "Clean sample", errors: "Sample with errors" };

interface TypeFactsProps {
  guide: CompanionGuide;
  type: TypeChapter;
  samples: ReadonlyMap<SampleKind, GuideSample>;
}

export function TypeFacts({ guide, type, samples }: TypeFactsProps): ReactNode {
  const program = guide.program.id;
  const terms = guide.program.testing?.termsFor(type.id);
  const download = (name: string, label: string): ReactNode => (
    <a href={guideHref(program, "files", type.id, name)} download className="link font-medium">
      {label}
    </a>
  );
  return (
    <div className="divide-y rounded-lg border bg-surface *:px-4 *:py-3">
      <div>
        <Facts>
          <Fact label="Checked by">
            <EditsOfType guide={guide} type={type} />
          </Fact>
          <Fact label="Answered first, as each is due, by">
            <FirstResponses guide={guide} type={type} />
          </Fact>
          {type.takesZip && <Fact label="Zip">It may come as the one file of a zip</Fact>}
        </Facts>
      </div>
      {terms && (
        <div>
          <Folded summary="What your test files must show before production">
            <ul className="list-disc pl-8 text-sm">
              {requirementsOf(type.id, terms).map(({ step, title }) => (
                <li key={step}>{title}</li>
              ))}
            </ul>
          </Folded>
        </div>
      )}
      <div className="space-y-2 print:hidden">
        <ul aria-label="Downloads" className="flex flex-wrap gap-x-8 gap-y-2.5">
          {[...samples].map(([kind, { promise }]) => (
            <li key={kind}>
              {download(kind, SAMPLE_NAMES[kind])}
              <Aside>{promise}</Aside>
            </li>
          ))}
          {type.hasTemplate && (
            <li>
              {download("template.xlsx", "XLSX template")} · {download("template.csv", "CSV template")}
              <Aside>Fill it in, and Portico makes the file from it.</Aside>
            </li>
          )}
        </ul>
        <p className="text-xs text-muted">
          Samples are synthetic, from an invented plan, and follow the default settings.{" "}
          <Link href={`/check?program=${program}`}>Try one on the check page</Link>.
        </p>
      </div>
    </div>
  );
}
