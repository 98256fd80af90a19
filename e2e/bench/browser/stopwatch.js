// Runs in the page, since asking from outside would be late, and would itself keep the main thread busy.

/** Times are in seconds from the choice of a file. */
export function installStopwatch() {
  let chosenAt;
  let longestTask = 0;
  const since = () => (performance.now() - chosenAt) / 1000;
  addEventListener("change", () => (chosenAt ??= performance.now()), { capture: true });
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries())
      if (startTime + duration >= chosenAt) longestTask = Math.max(longestTask, duration / 1000);
  }).observe({ type: "longtask" });

  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  /** The first element with the selector and the text, once there is one. */
  function element(selector, text = "") {
    const find = () =>
      [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(text));
    return new Promise((resolve) => {
      const observer = new MutationObserver(look);
      function look() {
        const found = find();
        if (!found) return;
        observer.disconnect();
        resolve(found);
      }
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      look();
    });
  }

  window.stopwatch = {
    shown: (selector, text) => element(selector, text).then(drawn).then(since),
    press: async (text) => (await element("button:enabled", text)).click(),
    longestTask: () => drawn().then(() => longestTask),
  };
}
