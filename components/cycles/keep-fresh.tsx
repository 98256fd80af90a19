"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useTransition } from "react";

const REFRESH_MS = 2000;

/** Has the page drawn again and again while this is on it. A slow answer delays the next request. */
export function KeepFresh(): ReactNode {
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const timer = setInterval(() => startRefresh(() => router.refresh()), REFRESH_MS);
    return () => clearInterval(timer);
  }, [refreshing, router]);
  return null;
}
