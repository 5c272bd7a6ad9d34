import i18next from 'i18next';
import { waysIn } from '../i18n/en/ways-in.ts';

// These screens may come before the app, which brings the rest of English.
i18next.addResourceBundle('en', 'translation', { waysIn });
