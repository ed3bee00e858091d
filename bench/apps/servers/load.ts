// Loads one Express app on loopback, and prints its requests a second.
import { readFileSync } from 'node:fs';
import autocannon from 'autocannon';
import type { LoadSettings } from '../contract.ts';

const CONNECTIONS = 32;
const SECONDS = 2;
const MAX_REQUESTS = 200_000;

const { port, cookieFile, expectedBody } = JSON.parse(process.argv[2]!) as LoadSettings;
const cookies = readFileSync(cookieFile, 'utf8').split('\n');

const result = await autocannon({
  url: `http://127.0.0.1:${port}/me`,
  connections: CONNECTIONS,
  duration: SECONDS,
  maxOverallRequests: MAX_REQUESTS,
  sampleInt: 100,
  verifyBody: (body) => body === expectedBody,
  requests: [
    {
      setupRequest: (request) => ({
        ...request,
        headers: { cookie: cookies[Math.floor(Math.random() * cookies.length)] },
      }),
    },
  ],
});

const failures = result.errors + result.non2xx + result.mismatches;
if (failures || !result['2xx']) throw new Error(`${failures} requests failed, and ${result['2xx']} passed.`);
console.log(result['2xx'] / result.duration);
