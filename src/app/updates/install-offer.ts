import { BehaviorSubject } from 'rxjs';

interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

export const installOffer$ = new BehaviorSubject<InstallOffer | undefined>(undefined);

/** The browser makes its offer once, possibly before any screen has loaded. Chromium only. */
export function watchInstallOffer(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    installOffer$.next(event as InstallOffer);
  });
  addEventListener('appinstalled', () => installOffer$.next(undefined));
}
