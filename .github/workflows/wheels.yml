name: Wheels

# Builds and tries the Python package for each platform. Nothing is published.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  wheel:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
        # One wheel serves 3.11 and later, but free-threaded Python cannot load it. 3.14t has its own, and
        # the last serves 3.15 and later, free-threaded or not.
        python: ["3.11", "3.14t", "3.15t"]
        include:
          - { os: ubuntu-latest, target: x86_64 }
          - { os: ubuntu-24.04-arm, target: aarch64 }
          - { os: macos-latest, target: universal2-apple-darwin }
          - { os: windows-latest, target: x64 }
          - { python: "3.14t", interpreter: --interpreter python3.14t }
          - { python: "3.15t", interpreter: --interpreter python3.15t }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --locked --manifest-path python/Cargo.toml --out dist ${{ matrix.interpreter }}
      - run: python -m pip install --no-index --find-links dist sayhash
      - run: python -m doctest python/README.md
      - uses: actions/upload-artifact@v7
        with:
          name: wheel-${{ matrix.os }}-${{ matrix.python }}
          path: dist

  musllinux:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64 }
          - { os: ubuntu-24.04-arm, target: aarch64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: musllinux_1_2
          args: --locked --manifest-path python/Cargo.toml --out dist
      # The runner's own Python is linked with glibc, so the wheel is tried in Alpine.
      - run: >
          docker run --rm --volume "$PWD:/checkout" --workdir /checkout python:3.11-alpine sh -c
          'pip install --no-index --find-links dist sayhash && python -m doctest python/README.md'
      - uses: actions/upload-artifact@v7
        with:
          name: wheel-${{ matrix.os }}-musl
          path: dist

  source:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --manifest-path python/Cargo.toml --out dist
      - uses: actions/upload-artifact@v7
        with:
          name: source
          path: dist
