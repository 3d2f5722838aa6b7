name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v4
        with:
          path: main
      # Its licences keep the corpus out of this repository; see docs/development.md.
      - uses: actions/checkout@v4
        if: vars.CORPUS_REPOSITORY
        with:
          repository: ${{ vars.CORPUS_REPOSITORY }}
          token: ${{ secrets.CORPUS_TOKEN || github.token }}
          path: shared/corpus
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo apt-get update && sudo apt-get install --yes $(node main/scripts/install-for-tests.mjs list)
      # With a corpus, a test that would be skipped fails.
      - run: CI=${{ vars.CORPUS_REPOSITORY && 'true' || '' }} npm test
        working-directory: main

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm run test:desktop
