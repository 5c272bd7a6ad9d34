import 'keyward/worker';
