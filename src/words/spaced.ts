/** `SalesInvoice` and `creditLimit` as words, for what has no label. */
export function spaced(identifier: string): string {
  const words = identifier.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[_.]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
