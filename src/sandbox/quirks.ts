/** What the manual leaves a real server free to do. Each is off by default. */
export interface Quirks {
  clearsDateAtRejection?: boolean;
  /** A release or expiry date that isn't set reads as the year 1, as the manual's C# example writes it. */
  yearOneForNoDate?: boolean;
  /** How long a release takes to reach the generated page, by the sandbox's clock. */
  deploymentDelayMs?: number;
  /** The Production view has no SOAP endpoint. Its pages are still served. */
  noProductionView?: boolean;
  /** A direct release of 1.0.3 gives 2.0.3. */
  releaseKeepsMicro?: boolean;
}
