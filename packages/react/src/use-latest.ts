import { useEffect, useRef } from 'react';

/** Lets an effect or a promise call the newest props without depending on them. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useEffect(() => {
    ref.current = value;
  });
  return ref;
}
