// @ts-check
const path = require('node:path');
const HtmlWebpackPlugin = require('html-webpack-plugin');
const TerserPlugin = require('terser-webpack-plugin');

const browsers = Object.values(require('./browsers.json'))
  .map(({ name, version }) => `${name} ${version}`)
  .join(', ');

/** @type {(filename: string, entry: string, inWord: boolean) => HtmlWebpackPlugin} */
const page = (filename, entry, inWord) =>
  new HtmlWebpackPlugin({
    filename,
    chunks: ['old-browser', entry],
    chunksSortMode: 'manual',
    template: 'src/pane/app/entry/page.html',
    templateParameters: ({ hash }) => ({ inWord, release: hash, browsers }),
  });

/** @type {import('webpack').Configuration} */
module.exports = {
  mode: 'production',
  context: __dirname,
  entry: {
    'old-browser': './src/pane/app/entry/old-browser.ts',
    word: './src/pane/app/entry/word.ts',
    browser: './src/pane/app/entry/browser.ts',
  },
  // The first script lists the hash of every other, so their length counts towards the first screen.
  output: { path: path.join(__dirname, 'dist/pane'), filename: 'js/[name].[contenthash:8].js', clean: true },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      // So that an entry file brings in only what is used of it.
      { include: path.join(__dirname, 'src/editing'), sideEffects: false },
      {
        test: /\.tsx?$/,
        loader: 'swc-loader',
        options: { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
      },
    ],
  },
  optimization: { splitChunks: { chunks: 'all' }, minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify })] },
  cache: {
    type: 'filesystem',
    cacheDirectory: path.join(__dirname, '.cache/webpack'),
    buildDependencies: { config: [__filename, require.resolve('./browsers.json')] },
  },
  performance: false,
  plugins: [page('taskpane.html', 'word', true), page('index.html', 'browser', false)],
};
