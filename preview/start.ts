import type { AddressInfo } from "node:net";
import { servePreview } from "./server";

const ANY_FREE_PORT = 0;

void servePreview(Number(process.env.PORT ?? 8080))
  .catch(() => servePreview(ANY_FREE_PORT))
  .then((server) =>
    console.log(`LAB Sizer preview: http://127.0.0.1:${(server.address() as AddressInfo).port}/  (Ctrl+C stops it)`),
  );
