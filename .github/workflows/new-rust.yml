name: New Rust

# The macros rest on behaviour that rustc and cargo do not promise, and the other workflows pin one
# version. This one shows a change before users meet it.
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  labels:
    name: ${{ matrix.toolchain }}
    strategy:
      fail-fast: false
      matrix:
        toolchain: [stable, nightly]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      RUSTUP_TOOLCHAIN: ${{ matrix.toolchain }}
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install stable nightly --profile minimal --component clippy --no-self-update
      - run: sudo apt-get update --quiet && sudo apt-get install --quiet --yes sccache
      # Another Rust gives other sizes.
      - run: >
          cargo test --locked --workspace --test projects -- whole_crates:: --skip binary_size
      - run: bash .ci/labels
