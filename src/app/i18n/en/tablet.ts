export const tablet = {
  title: 'Open on a tablet',
  text: 'Scan this with the tablet’s camera, sign in, and add the app to its home screen.',
  code: 'QR code for {{address}}',
  notSecure:
    'A tablet cannot use this address. It needs a host name and HTTPS: start the server with --tls-cert and --tls-key, or behind a proxy with --origin.',
};
