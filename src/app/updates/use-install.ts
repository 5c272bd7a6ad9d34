import { useCurrent } from '../../react/use-device-state.ts';
import { installOffer$ } from './install-offer.ts';

/** Opens the browser's own question. Undefined while it has no offer to make. */
export function useInstall(): (() => void) | undefined {
  const offer = useCurrent(installOffer$);
  return (
    offer &&
    (() => {
      void offer.prompt();
      installOffer$.next(undefined);
    })
  );
}
