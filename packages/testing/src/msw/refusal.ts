/** A request that the provider turns down, in the terms of RFC 6749. */
export class Refusal extends Error {
  readonly reply: { error: string; error_description: string };

  constructor(error: string, description: string) {
    super(description);
    this.reply = { error, error_description: description };
  }
}

export function refuseUnless(isValid: unknown, error: string, description: string): asserts isValid {
  if (!isValid) throw new Refusal(error, description);
}
