// Apart from its users, so that the client's types compile without Node's.
export interface TlsOptions {
  /** The server's private CA as PEM, in place of Node's own. */
  ca?: string;
  /** Allows TLS 1.0 and 1.1 and their ciphers. The certificate is verified all the same. */
  allowOld?: boolean;
}
