export const syncErrors = {
  'dependency-gone':
    'This builds on an earlier change that was discarded or lost. Check that it still makes sense before you send it again.',
  'secret-not-kept':
    'This had to wait for an earlier change, and its password was not kept meanwhile.',
  'made-without-second-factor':
    'This changes how people sign in, and was made with a password alone, before any code was given. Let it through only if you know who made it.',
  'already-applied':
    'Someone applied your first version before this correction arrived. Make the correction on the document itself.',
  'entry-damaged':
    'This change was damaged, so the server could not open it. If it cannot be sent again, discard it and make it anew.',
  'problem-changed': 'This has been changed or settled meanwhile. Look at the list again.',
  'only-on-server':
    'This device keeps only drafts and recent documents. This one opens once the server is in reach.',
  'app-outdated':
    'This app is too old for the server. Update it to sync again. Everything you saved stays safe on this device.',
};
