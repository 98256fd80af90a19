import { once } from "node:events";
import { checkVariables } from "@/lib/server/check-variables";
import { startMonitor, type Watched } from "@/lib/server/monitoring/monitor";
import { openPortal, type PortalOptions } from "@/lib/server/open-portal";
import type { KeptChild } from "@/lib/server/processes/keep-running";
import { processVariables } from "@/lib/server/processes/variables";
import { StartError } from "@/lib/server/start-error";

export interface Service {
  /** Resolves with the reason if the service ends for good. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/** Gives the words that say it is ready. */
type Start = (add: (service: Service | KeptChild) => void) => Promise<string>;

/**
 * Opens the portal, lets `start` add its services, and runs until a signal comes or one of them is lost.
 * Gives the command's exit code.
 */
export async function runServices(options: PortalOptions, start: Start): Promise<number> {
  checkVariables();
  const { PORTICO_MONITOR_HOST: host, PORTICO_MONITOR_PORT: port } = processVariables();
  const watched: Watched = { phase: "starting", children: [] };
  // It comes first, so that a long migration is seen to be alive.
  const stopMonitor = port ? await startMonitor(host, port, watched) : undefined;
  try {
    return await supervise(options, start, watched);
  } finally {
    stopMonitor?.();
  }
}

async function supervise(options: PortalOptions, start: Start, watched: Watched): Promise<number> {
  const portal = await openPortal(options);
  const services: Service[] = [];
  try {
    const ready = await start((service) => {
      services.push(service);
      if ("role" in service) watched.children.push(service);
    });
    watched.phase = "running";
    const signals = ["SIGINT", "SIGTERM", "SIGHUP"].map((signal) => once(process, signal).then(() => null));
    // Whoever reads this may send a signal at once.
    console.log(ready);
    const losses = [...services, ...(portal.database ? [portal.database] : [])].map(({ ended }) => ended);
    const loss = await Promise.race([...signals, ...losses]);
    if (loss) throw new StartError(`${loss} Portico has stopped.`);
    return 0;
  } finally {
    watched.phase = "stopping";
    await Promise.all(services.map((service) => service.stop()));
    await portal.close();
  }
}
