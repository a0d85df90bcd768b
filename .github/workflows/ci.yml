name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  # The lints and the compiler's messages in the snapshots belong to this version.
  RUSTUP_TOOLCHAIN: 1.95.0

defaults:
  run:
    shell: bash

jobs:
  check:
    name: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        # Linux runs every check, and the other systems run the tests.
        include:
          - { os: ubuntu-latest, command: bash .ci/run }
          - { os: macos-latest, command: cargo test --locked --workspace --no-fail-fast }
          - { os: windows-latest, command: cargo test --locked --workspace --no-fail-fast }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        id: newest
        with:
          python-version: "3.x"
          check-latest: true
          update-environment: false
      # The tests build the Python and JavaScript packages, with the oldest versions that they claim.
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component rustfmt,clippy --no-self-update
      - run: ${{ matrix.command }}
        env:
          NEWEST_PYTHON: ${{ steps.newest.outputs.python-path }}
