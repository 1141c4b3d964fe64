import { rmSync } from 'node:fs';
import webpack from 'webpack';
import config from '../webpack.config.js';

// Without the service worker, a reload always shows the newest build.
rmSync('dist/pane/service-worker.js', { force: true });

const output = { ...config.output, clean: false };
webpack({ ...config, mode: 'development', devtool: 'source-map', output, cache: true }).watch({}, (error, stats) => {
  console.log(error ?? stats?.toString('minimal'));
});
