import type { ReactNode } from "react";
import { capacityOf, type Letter } from "@/lib/core/certification/letter";
import { sectionsOf } from "@/lib/core/certification/sections";
import type { CertificationView } from "@/lib/server/certification/view";
import { buttonClass } from "../ui/button";
import { Fact, Facts } from "../ui/facts";
import { formatTime, showControls } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { Time } from "../ui/time";
import { awaitedOf, totalOf } from "./words";

interface CertificationProps {
  certification: CertificationView;
  zone: string;
}

/** Who an unsigned file waits for, and why a try at signing it did not do. */
export function UnsignedNotice({
  certification,
  zone,
  signs,
}: CertificationProps & { signs: boolean }): ReactNode {
  const { dispute, fileTotal, partnerName } = certification;
  const awaited = awaitedOf(certification);
  return (
    <Notice
      tone={dispute ? "bad" : "waiting"}
      title={
        dispute ? "This file is held: its letter did not agree with it" : "This file waits for a signature"
      }
      action={
        signs && (
          <Link href="/files/certifications" className={buttonClass("primary")}>
            Review and sign
          </Link>
        )
      }
    >
      {dispute?.discrepancies.map(({ field, message }) => (
        <p key={field} className="font-medium wrap-anywhere">
          {message}
        </p>
      ))}
      {dispute && (
        <p>
          {dispute.by} tried to sign at <Time at={dispute.at} zone={zone} />. If the letter was wrong, sign it
          again. If the file is, withdraw it and send the right one.
        </p>
      )}
      <p>
        {awaited
          ? `No cycle will take it until ${awaited} signs for its ${totalOf(fileTotal!)}.`
          : `No cycle will take it until it is signed, and ${partnerName} has no certifier. Ask the state’s operator.`}
      </p>
    </Notice>
  );
}

/** Who has vouched for a file. */
export function CertificationPanel({ certification, zone }: CertificationProps): ReactNode {
  const { letter, attestations, responseId } = certification;
  if (!letter && attestations.length === 0) return null;
  return (
    <Panel
      title="Certification"
      actions={
        <>
          {responseId && (
            <Link href={`/mailbox/${responseId}`} className="link mr-2">
              Read the letter
            </Link>
          )}
          <Link href="/files/certifications">All certifications</Link>
        </>
      }
    >
      <div className="space-y-4 p-4 wrap-anywhere">
        {letter && (
          <Facts>
            <Fact label="Signed by">{letter.signer.name}</Fact>
            <Fact label="Capacity">{capacityOf(letter.signer)}</Fact>
            <Fact label="Signed">
              <Time at={letter.signedAt} zone={zone} />
            </Fact>
            <Fact label="Media number">{letter.mediaNumber}</Fact>
            <Fact label="Total">{totalOf(letter.total)}</Fact>
          </Facts>
        )}
        {attestations.map(({ signer, place, statement }) => (
          <Facts key={signer}>
            {signer && <Fact label="Attested by">{showControls(signer)}</Fact>}
            <Fact label="Found in">{place}</Fact>
            <Fact label="As written">{showControls(statement)}</Fact>
          </Facts>
        ))}
      </div>
    </Panel>
  );
}

/** All that its PDF says. */
export function LetterText({ letter, zone }: { letter: Letter; zone: string }): ReactNode {
  return sectionsOf(letter, formatTime(letter.signedAt, zone, true)).map(({ title, text, entries }) => (
    <Panel key={title} title={title}>
      <div className="space-y-4 p-4 wrap-anywhere">
        {text && <p className="max-w-3xl">{text}</p>}
        <Facts>
          {entries.map(([label, value]) => (
            <Fact key={label} label={label}>
              {value}
            </Fact>
          ))}
        </Facts>
      </div>
    </Panel>
  ));
}
