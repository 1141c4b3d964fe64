/** What the manual leaves a real server free to do. Each is off by default. */
export interface Quirks {
  /** `checkIn` and `undoCheckOut` are listed by state and rights, whoever holds the object. Such an undo is accepted. */
  listsActionsByRights?: boolean;
  /** The log names its actions in the server's own words, not by the methods' names. */
  ownLogWords?: boolean;
  /** A new login takes over the cookie of the one that ended, and no reply says so. */
  reusesCookie?: boolean;
  /** `destroy` works, but is not among the possible actions. */
  hidesDestroy?: boolean;
  /** The Edit view no longer has an object whose deletion waits to be confirmed. */
  deletedOnlyInQa?: boolean;
  clearsDateAtRejection?: boolean;
  /** A release or expiry date that isn't set reads as the year 1, as the manual's C# example writes it. */
  yearOneForNoDate?: boolean;
  /** After a move or a new file name, references stay as they were written, and lead nowhere. */
  keepsOldReferences?: boolean;
  /** Generated references are absolute, with the view's base URL. */
  absoluteReferences?: boolean;
  /** A new picture is generated in a folder and under a name of the server's choice. */
  namesPictures?: boolean;
  /** `PermissionFilter` sees only the rights given to the user by name. */
  ignoresGroupRights?: boolean;
  /** Hits that the sorting leaves equal come in another order at each call. */
  shufflesTies?: boolean;
  /** Any sorted search for objects is refused. */
  refusesSorting?: boolean;
  /** How long a release takes to reach the generated page, by the sandbox's clock. */
  deploymentDelayMs?: number;
  /** The Production view has no SOAP endpoint. Its pages are still served. */
  noProductionView?: boolean;
  /** A direct release of 1.0.3 gives 2.0.3. */
  releaseKeepsMicro?: boolean;
}
