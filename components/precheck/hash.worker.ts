import { hashBlob } from "./hash-blob";

addEventListener("message", ({ data }: MessageEvent<Blob>) => {
  hashBlob(data).then(
    (digest) => postMessage(digest),
    () => postMessage(null),
  );
});
