import type { FastifyInstance } from 'fastify';
import helmet from 'helmet';
import { DEFAULTS, type GatewaySettings } from './settings';

const OFFICE = new URL(DEFAULTS.officeJsUrl).origin;
const WORD_ON_THE_WEB = [
  '*.officeapps.live.com',
  '*.sharepoint.com',
  'onedrive.live.com',
  '*.cloud.microsoft',
  '*.office.com',
  '*.microsoft365.com',
  'teams.microsoft.com',
  'outlook.office365.com',
  '*.mcas.ms',
];

/** Helmet itself, since its Fastify plugin builds the policy anew for each request. */
export function securityHeaders(app: FastifyInstance, settings: GatewaySettings): void {
  const { frameAncestors = [], cspReportOnly, officeJsUrl = OFFICE } = settings;
  const office = [...new Set([OFFICE, new URL(officeJsUrl).origin])];
  const setHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      reportOnly: cspReportOnly,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'", ...office, 'https://ajax.aspnetcdn.com'],
        // Under a host that it doesn't know, office.js opens a frame of its own site.
        frameSrc: ["'self'", ...office],
        // Fluent and office.js write their styles at run time.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'none'"],
        frameAncestors: ["'self'", ...WORD_ON_THE_WEB.map((site) => `https://${site}`), ...frameAncestors],
      },
    },
    // Word on the web frames the pane and shows its icons on its own pages.
    xFrameOptions: false,
    crossOriginResourcePolicy: { policy: 'cross-origin' },
    // It would bind every other service on this host name, and localhost too, to HTTPS.
    strictTransportSecurity: false,
  });
  app.addHook('onRequest', (request, reply, done) => setHeaders(request.raw, reply.raw, () => done()));
}
