import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Frame } from "@/components/shell/frame";
import { Card } from "@/components/sign-in/card";
import { FirstEnrollment } from "@/components/sign-in/enrollment";
import { SignInForm } from "@/components/sign-in/sign-in-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { firstOffer } from "@/lib/server/auth/enrollment";
import { provider } from "@/lib/server/auth/sso/provider";
import { settings } from "@/lib/server/settings";
import type { PageProps } from "../page-props";
import { currentActor, currentSessionId } from "../session";
import { finishEnrollment } from "./actions";
import { returnPath } from "./return-path";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  const next = returnPath((await searchParams).next);
  if (await currentActor()) redirect(next);
  const offer = await firstOffer(await currentSessionId());
  if (offer) {
    return (
      <Frame>
        <Card title="Set up an authenticator">
          <FirstEnrollment offer={offer} finish={finishEnrollment} next={next} />
        </Card>
      </Frame>
    );
  }
  return (
    <Frame>
      <div className="mx-auto max-w-sm space-y-4 sm:mt-12">
        <div className="rounded-lg border bg-surface p-6">
          <h1 className="text-xl font-semibold tracking-tight">Sign in</h1>
          <p className="mb-5 text-muted">Send encounter files, read the state’s responses and clear pends.</p>
          <SignInForm next={next} provider={provider()?.name} />
          <p className="mt-4 text-center text-sm">
            <Link href="/sign-in/forgot">Cannot get in?</Link>
          </p>
        </div>
        {settings().demo && (
          <Notice tone="active" title="This is a demo with synthetic data">
            A submitter’s password was printed when the portal started. Every account is in
            demo-accounts.json, in its data folder.
          </Notice>
        )}
        <p className="text-center text-sm text-muted">
          No account? You can still <Link href="/check">check a file</Link> on this computer, and read the{" "}
          <Link href="/guide">companion guides</Link>.
        </p>
      </div>
    </Frame>
  );
}
