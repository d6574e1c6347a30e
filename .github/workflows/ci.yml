name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run

  # Apart from the checks, so that a game with changed rules can be downloaded even if a test minds.
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci && npm run build:selfcheck
      - uses: actions/upload-artifact@v4
        with:
          name: laser-blaster
          if-no-files-found: error
          path: |
            build/laser-blaster.rbxlx
            build/laser-blaster.rbxmx
            build/selfcheck.rbxlx
