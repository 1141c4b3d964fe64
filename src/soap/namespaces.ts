export const ENVELOPE = 'http://schemas.xmlsoap.org/soap/envelope/';
export const ENCODING = 'http://schemas.xmlsoap.org/soap/encoding/';
export const XSD = 'http://www.w3.org/2001/XMLSchema';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
export const WSDL = 'http://schemas.xmlsoap.org/wsdl/';

// Toolkits of that time may still write the 1999 drafts.
export const INSTANCE_NAMESPACES: readonly string[] = [XSI, 'http://www.w3.org/1999/XMLSchema-instance'];
export const BUILT_IN_NAMESPACES: readonly string[] = [XSD, ENCODING, 'http://www.w3.org/1999/XMLSchema'];
