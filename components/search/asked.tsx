"use client";

import { createContext, type ReactNode, use, useState } from "react";

export interface Asked {
  text: string;
  /** Tells a search from the same one made again. */
  at: number;
}

const AskedContext = createContext<[Asked | null, (asked: Asked) => void]>([null, () => {}]);

/** Carries the text from the bar to the results in memory alone: it may be member data, so no address holds it. */
export function AskedProvider({ children }: { children: ReactNode }): ReactNode {
  return <AskedContext value={useState<Asked | null>(null)}>{children}</AskedContext>;
}

export function useAsked(): [Asked | null, (asked: Asked) => void] {
  return use(AskedContext);
}
